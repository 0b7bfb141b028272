package io.margrave.batch.carry;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.EndOfDay;
import io.margrave.batch.Trap;
import io.margrave.cli.Margrave;
import io.margrave.input.job.JobFile;
import io.margrave.margin.Desk;
import io.margrave.margin.Exposure;
import io.margrave.margin.Instruction;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives a desk's book to the real {@code run} command, and reads back what it publishes. */
final class Runs {

    /** One run, and its date as now published. */
    record Run(int exitCode, String printed, Path folder) {

        Exposure exposure() throws IOException {
            List<Exposure> exposures = new ArrayList<>();
            day().read(
                            ExposuresTable.TABLE,
                            ExposuresTable.TABLE.columns(),
                            row -> exposures.add(ExposuresTable.from(row)));
            assertThat(exposures).hasSize(1);
            return exposures.get(0);
        }

        Exposure.Figures figures() throws IOException {
            return requireNonNull(exposure().figures(), printed);
        }

        List<Instruction> instructions() throws IOException {
            List<Instruction> all = new ArrayList<>();
            day().read(
                            InstructionsTable.TABLE,
                            InstructionsTable.TABLE.columns(),
                            row -> all.add(InstructionsTable.from(row)));
            return all;
        }

        String warnings() throws IOException {
            return String.join("\n", day().manifest().provenance().warnings());
        }

        private PublishedDay day() throws IOException {
            assertThat(exitCode).as(printed).isIn(0, 3);
            return PublishedDay.open(Location.of(folder));
        }
    }

    private Runs() {}

    static Run run(Desk desk, String date, String... options) {
        Path job = desk.on(date).writeJob();
        return command(job, date, "run", options);
    }

    /** The command may have several words. */
    static Run command(Path job, String date, String command, String... options) {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.add(job.toString());
        arguments.addAll(List.of(options));
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        int exitCode = Margrave.execute(out, out, arguments.toArray(String[]::new));
        return new Run(exitCode, printed.toString(), job.resolveSibling("out").resolve(date));
    }

    /** A rerun, or a first run, with a trap in it. */
    static void trapped(Desk desk, String date, Trap trap) {
        EndOfDay.run(JobFile.load(desk.on(date).writeJob(), JobFile.Overrides.NONE), true, trap);
    }
}
