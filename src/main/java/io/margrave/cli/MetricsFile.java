package io.margrave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.batch.run.RunResult;
import io.margrave.report.day.DayFiles;
import io.margrave.report.feed.Metrics;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The file from which Prometheus learns how the latest run ended. */
record MetricsFile(Path path, String job) {

    /** Replaces the file in one step. A run that published nothing keeps the figures of the last that did. */
    void write(int exitCode, Duration took, @Nullable RunResult published) throws IOException {
        Location file = Location.of(path);
        Location figures = published == null ? file : published.folder().resolve(DayFiles.METRICS);
        String text = figures.exists() ? new String(figures.readAllBytes(), UTF_8) : "";
        // The node exporter reads only names that end in .prom.
        Location next = file.parent()
                .resolve(file.name() + "."
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            next.write(Metrics.ofRun(job, exitCode, Instant.now(), took, text));
            next.renameTo(file);
        } finally {
            next.delete();
        }
    }
}
