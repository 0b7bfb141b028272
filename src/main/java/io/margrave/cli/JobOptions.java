package io.margrave.cli;

import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a job and its output folder, for a command that reads none of its inputs. */
@SuppressWarnings("NullAway.Init")
final class JobOptions {
    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--output", paramLabel = "DIR", description = "The output folder, if it is not the job's own.")
    @Nullable
    String output;

    JobFile load() {
        return JobFile.loadWithoutInputs(jobFile, new Overrides(null, output, null));
    }
}
