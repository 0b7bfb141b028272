package io.margrave.batch.step;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.batch.run.RunResult;
import io.margrave.engine.Fingerprint;
import io.margrave.engine.StaleDates;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Provenance;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.StepExecution;

/** Proves the staged date against its files and its inputs, and only then lets readers see it. */
public final class PublishStep {
    public static final String NAME = "publish";

    private final RunContext run;
    private final Publication publication;
    private final Repository repository;
    private final ExecutorService threads;
    private @Nullable RunResult published;

    public PublishStep(RunContext run, Publication publication, Repository repository, ExecutorService threads) {
        this.run = run;
        this.publication = publication;
        this.repository = repository;
        this.threads = threads;
    }

    public void execute(JobExecution attempt)
            throws IOException, SQLException, InterruptedException, ExecutionException {
        run.progress().resumeAt(NAME);
        run.progress().listener().progress(NAME, 0);
        List<Checkpoint> valued = new ValueStep(run).results();
        List<Checkpoint> margined = new MarginStep(run).results();
        List<StoredFile> registers = run.checkpoints().keepRegistersOf(new CompareStep(run).after(valued));
        List<Checkpoint> all = new ArrayList<>(List.of(run.checkpoints().get(PrepareStep.NAME)));
        all.addAll(valued);
        all.addAll(margined);
        RiskStep risk = new RiskStep(run);
        List<Checkpoint> projected = risk.results();
        all.addAll(projected);
        List<Part> parts = new ArrayList<>(risk.writeTotals(projected));
        all.forEach(checkpoint -> parts.addAll(checkpoint.parts()));
        parts.addAll(new Cancellations(run, publication).write(parts));

        run.rejects().check(Totals.of(all).rejected());
        ControlTotals totals = new ControlTotals(valued, margined);
        totals.check();
        totals.checkScenarios(run.inputs().risk().scenarios().size(), projected);
        tellOfLaterDates();
        Fingerprint fingerprint = run.sources().fingerprint();
        Provenance provenance = new Provenance(
                run.job().name(), fingerprint.settings(), fingerprint.inputs(), totals.counts(), warnings(all));
        ReportTasks reports = new ReportTasks(run, valued, provenance, parts, timings(attempt));
        runTogether(reports.tasks(), checks(parts, registers));
        repository.confirmLock(run.job().valuationDate());

        StaleDates.note(run.job());
        Manifest manifest = publication.publish(run.staging(), provenance, parts);
        published = new RunResult(publication.day(), manifest, reports.groups());
        run.progress().listener().reached(NAME, Seam.PUBLISHED);
    }

    /** They were built on this date as it was. That changes their calls only if calls are carried. */
    private void tellOfLaterDates() throws IOException {
        JobFile job = run.job();
        List<String> later = StaleDates.after(job);
        if (later.isEmpty()) {
            return;
        }
        if (job.get(JobKeys.CARRY_FORWARD)) {
            run.inputs()
                    .warnings()
                    .add(
                            MarginCode.LATER_DATE_PUBLISHED,
                            "A date after " + job.valuationDate()
                                    + " is already published. This run makes the dates from " + later.get(0)
                                    + " on stale: run them again with --rerun, in order.");
        } else if (!run.inputs().controls().isOff()) {
            run.progress()
                    .listener()
                    .note(later.get(0)
                            + " is stale: it was not compared with this revision. Run it again with --rerun.");
        }
    }

    /** Null until the step has succeeded. */
    @Nullable
    public RunResult published() {
        return published;
    }

    private List<Task> checks(List<Part> parts, List<StoredFile> registers) {
        List<Task> checks = new ArrayList<>();
        checks.add(() -> run.sources().requireUnchanged());
        for (Part part : parts) {
            checks.add(() -> run.staging().check(part));
        }
        for (StoredFile register : registers) {
            checks.add(() -> run.staging().check(register));
        }
        return checks;
    }

    /** A failed check is told first, since a damaged part can make a report fail in any way. */
    private void runTogether(List<Task> reports, List<Task> checks) throws InterruptedException, ExecutionException {
        List<Task> tasks = new ArrayList<>(reports);
        tasks.addAll(checks);
        List<Future<Boolean>> results = new ArrayList<>(threads.invokeAll(tasks));
        Collections.rotate(results, checks.size());
        for (Future<Boolean> result : results) {
            result.get();
        }
    }

    private static Map<String, Duration> timings(JobExecution attempt) {
        Map<String, Duration> timings = new LinkedHashMap<>();
        for (StepExecution step : attempt.getStepExecutions()) {
            if (!PartitionContext.isPartition(step) && step.getStartTime() != null && step.getEndTime() != null) {
                timings.put(step.getStepName(), Duration.between(step.getStartTime(), step.getEndTime()));
            }
        }
        return timings;
    }

    private List<String> warnings(List<Checkpoint> checkpoints) {
        Warnings warnings = run.inputs().warnings();
        for (Checkpoint checkpoint : checkpoints) {
            warnings.addAll(checkpoint.warnings());
        }
        return warnings.list().stream().map(Warnings.Warning::message).toList();
    }
}
