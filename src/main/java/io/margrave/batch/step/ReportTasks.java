package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.run.RunContext;
import io.margrave.collateral.InterestDay;
import io.margrave.engine.Background;
import io.margrave.engine.PaymentsDue;
import io.margrave.input.job.JobKeys;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.output.ProgramVersion;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Provenance;
import io.margrave.output.publish.PublishedDay;
import io.margrave.report.RunFiles;
import io.margrave.report.day.DayFiles;
import io.margrave.report.day.ExposureSummary;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts the report, the notices and the feeds into the staged date, before its manifest is written. */
final class ReportTasks {
    private final RunContext run;
    private final List<Checkpoint> valued;
    private final Map<String, Duration> timings;
    private final Manifest manifest;
    private final RunFiles files;
    private final Background<ExposureSummary> groups;

    ReportTasks(
            RunContext run,
            List<Checkpoint> valued,
            Provenance provenance,
            List<Part> parts,
            Map<String, Duration> timings) {
        this.run = run;
        this.valued = valued;
        this.timings = timings;
        this.manifest = new Manifest(
                run.job().valuationDate(),
                run.staging().revision(),
                ProgramVersion.current(),
                Instant.now(),
                provenance,
                parts,
                List.of());
        this.files = new RunFiles(
                run.job(),
                run.inputs().book().agreements(),
                new PublishedDay(run.staging().day(), manifest));
        this.groups = new Background<>("groups", () -> ExposureSummary.of(files.day()));
    }

    /** They may run side by side. */
    List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        tasks.add(this::groups);
        DayFiles wanted = DayFiles.of(manifest);
        if (run.job().get(JobKeys.REPORT)) {
            tasks.add(this::writeReport);
            if (wanted.hasNotices()) {
                tasks.add(this::writeNotices);
            }
            if (!run.inputs().carryover().interestStatement().isEmpty()) {
                tasks.add(this::writeInterestStatements);
            }
            if (wanted.hasInstructionsCsv()) {
                tasks.add(files::writeInstructions);
            }
        }
        if (run.job().get(JobKeys.MARGIN_CALL_REQUESTS)) {
            tasks.add(() -> forEachGroup(key -> true, files::writeRequest));
        }
        return tasks;
    }

    private void writeReport() throws IOException {
        PaymentsDue payments = new PaymentsDue();
        valued.forEach(checkpoint -> payments.addAll(checkpoint.payments()));
        files.writeReport(groups(), payments, timings);
    }

    private void writeNotices() throws IOException {
        List<GroupResult> results = new ArrayList<>();
        forEachGroup(key -> true, results::add);
        files.writeNotices(results);
    }

    /** However large the run, since no command makes one afterwards. */
    private void writeInterestStatements() throws IOException {
        List<InterestDay> days = run.inputs().carryover().interestStatement();
        Set<String> agreements =
                days.stream().map(day -> day.key().agreementId()).collect(Collectors.toSet());
        List<GroupResult> results = new ArrayList<>();
        forEachGroup(key -> agreements.contains(key.agreementId()), results::add);
        files.writeInterestStatements(days, results);
    }

    /** The tables do not keep a group's statement, so it is calculated again, from the sums that the margin step had. */
    private void forEachGroup(Predicate<GroupKey> wanted, ResultConsumer consumer) throws IOException {
        new MarginStep(run).book().callEach(wanted, group -> {
            if (group.result() != null) {
                consumer.accept(group.result());
            }
        });
    }

    private interface ResultConsumer {
        void accept(GroupResult result) throws IOException;
    }

    /** For the run's summary, too. */
    ExposureSummary groups() {
        return groups.get();
    }
}
