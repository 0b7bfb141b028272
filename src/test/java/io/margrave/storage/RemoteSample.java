package io.margrave.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.parquet.Part;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** With inputs and output on another file system, the sample publishes the bytes that it does locally. */
final class RemoteSample {
    interface Program {
        /** Requires the exit code, and returns what was printed. */
        String run(int exitCode, String... arguments) throws IOException;
    }

    private RemoteSample() {}

    static void runAndRerun(Location root, Path local, Program margrave) throws IOException {
        Location checkout = Location.of("");
        for (Location file : checkout.resolve("sample-data").filesBelow()) {
            root.resolve(file.relativeTo(checkout)).write(file.readAllBytes());
        }
        String text = Files.readString(Path.of("jobs/sample.yaml"))
                .replace("../sample-data", root.resolve("sample-data").toString());
        String job = Files.writeString(local.resolve("job.yaml"), text).toString();
        Location output = root.resolve("out put");
        Location localOutput = Location.of(local.resolve("out"));

        margrave.run(0, "run", "jobs/sample.yaml", "--output", localOutput.toString());
        margrave.run(0, "run", job, "--output", output.toString());

        PublishedDay day = PublishedDay.latestBefore(output, LocalDate.MAX).orElseThrow();
        // These two tables name the input files.
        Predicate<Part> placeless = part -> !List.of("carried", "movements").contains(part.table());
        assertThat(day.manifest().parts())
                .filteredOn(placeless)
                .isEqualTo(
                        PublishedDay.latestBefore(localOutput, LocalDate.MAX).orElseThrow().manifest().parts().stream()
                                .filter(placeless)
                                .toList())
                .anyMatch(part -> part.rows() > 0);
        assertThat(margrave.run(0, "verify", day.folder().toString())).contains("revision 1");

        Location changed = root.resolve("sample-data/agreements.csv");
        changed.write((new String(changed.readAllBytes(), UTF_8) + "\n").getBytes(UTF_8));
        assertThat(margrave.run(2, "run", job, "--output", output.toString())).contains("agreements.csv");
        margrave.run(0, "run", job, "--output", output.toString(), "--rerun");

        assertThat(margrave.run(0, "verify", day.folder().toString())).contains("revision 2");
        assertThat(PublishedDay.open(
                                output.resolve("_superseded/" + day.folder().name() + "/r1"))
                        .differences())
                .isEmpty();
        assertThat(output.list()).noneMatch(entry -> entry.name().startsWith("_staging"));
    }
}
