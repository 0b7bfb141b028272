package io.margrave.cli;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.cluster.Worker;
import io.margrave.batch.repository.RunLog;
import io.margrave.batch.repository.StateFolder;
import io.margrave.batch.run.RunListener;
import io.margrave.input.job.Cluster;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.job.JobKeys;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = "Takes partitions of any date from the job's broker, until it is stopped.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class WorkerCommand implements Callable<Integer>, RunListener {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file, which must have a cluster section.")
    Path jobFile;

    @Option(names = "--threads", paramLabel = "N", description = "Partitions at a time. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--log", paramLabel = "FILE", description = "Default: OUTPUT/_margrave/worker-PID.log.")
    @Nullable
    Path log;

    @Override
    public Integer call() throws InterruptedException {
        JobFile job = JobFile.loadWithoutInputs(jobFile, new Overrides(null, null, threads));
        Cluster cluster = job.find(JobKeys.CLUSTER);
        if (cluster == null) {
            throw new UnusableInput(Problem.inFile(
                    jobFile.toString(), RunCode.BAD_JOB, "A worker needs a 'cluster' section that names the broker."));
        }
        RunLog logging = RunLog.open(log != null ? log : StateFolder.of(job).workerLog(), job);
        try (logging) {
            Worker worker = Worker.start(job, cluster, this);
            try (worker) {
                // A signal ends the process, and the broker gives its open partitions to other workers.
                new CountDownLatch(1).await();
            }
            return ExitCode.OK;
        }
    }

    @Override
    public void note(String message) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(Terminal.plain(message));
    }
}
