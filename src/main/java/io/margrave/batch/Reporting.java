package io.margrave.batch;

import io.margrave.basics.Warnings;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.MarginCalculator;
import io.margrave.output.Exposures;
import io.margrave.output.Manifest;
import io.margrave.output.Part;
import io.margrave.output.ProgramVersion;
import io.margrave.output.Provenance;
import io.margrave.output.PublishedDay;
import io.margrave.report.RunFiles;
import io.margrave.report.day.DayFiles;
import io.margrave.report.day.PaymentsDue;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Puts the report, the notices and the feeds into the staged date, before its manifest is written. */
final class Reporting {
    private static final int GROUPS_AT_A_TIME = 65_536;

    private interface Task {
        void run() throws IOException;
    }

    private interface ResultConsumer {
        void accept(GroupResult result) throws IOException;
    }

    private final Run run;
    private final List<Checkpoint> valued;
    private final Map<String, Duration> timings;
    private final Manifest manifest;
    private final RunFiles files;

    Reporting(
            Run run, List<Checkpoint> valued, Provenance provenance, List<Part> parts, Map<String, Duration> timings) {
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
    }

    /** They may run side by side. */
    List<Callable<Boolean>> tasks() {
        List<Callable<Boolean>> tasks = new ArrayList<>();
        DayFiles wanted = DayFiles.of(manifest);
        if (run.job().report()) {
            tasks.add(callable(this::writeReport));
            if (wanted.hasNotices()) {
                tasks.add(callable(this::writeNotices));
            }
            if (wanted.hasInstructionsCsv()) {
                tasks.add(callable(files::writeInstructions));
            }
        }
        if (run.job().marginCallRequests()) {
            tasks.add(callable(() -> forEachGroup(files::writeRequest)));
        }
        return tasks;
    }

    private static Callable<Boolean> callable(Task task) {
        return () -> {
            task.run();
            return true;
        };
    }

    private void writeReport() throws IOException {
        PaymentsDue payments = new PaymentsDue();
        valued.forEach(checkpoint -> payments.addAll(checkpoint.payments()));
        files.writeReport(payments, timings);
    }

    private void writeNotices() throws IOException {
        List<GroupResult> results = new ArrayList<>();
        forEachGroup(results::add);
        files.writeNotices(results);
    }

    /** The tables do not keep a group's statement, so it is calculated again, from the sums that the margin step had. */
    private void forEachGroup(ResultConsumer consumer) throws IOException {
        Inputs inputs = run.inputs();

        MarginCalculator calculator =
                new MarginCalculator(inputs.book(), inputs.market(), Checkpoint.holdsOf(valued), new Warnings());
        int shares = Share.countFor(manifest.rows(Exposures.TABLE), GROUPS_AT_A_TIME);
        for (int index = 0; index < shares; index++) {

            for (Map.Entry<GroupKey, GroupSums> group : Groups.of(run, valued, Share.of(index, shares))) {
                GroupResult result =
                        calculator.calculate(group.getKey(), group.getValue()).orElse(null);
                if (result != null) {
                    consumer.accept(result);
                }
            }
        }
    }
}
