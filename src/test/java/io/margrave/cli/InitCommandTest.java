package io.margrave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    private int init(Path target) {
        return execute("init", target.toString());
    }

    @Test
    void whatItWritesMakesACallThatCanBeSettled() {
        assertThat(init(folder.resolve("new/book"))).isZero();
        Path job = folder.resolve("new/book/job.yaml");
        String later = JobFile.load(job, JobFile.Overrides.NONE)
                .valuationDate()
                .plusDays(7)
                .toString();

        assertThat(execute("run", job.toString())).as("%s", printed).isZero();
        assertThat(printed.toString()).contains("1 CALL").doesNotContain("Warning");
        assertThat(execute("record", "settlement", job.toString(), "--agreement", "EXAMPLE", "--date", later))
                .as("%s", printed)
                .isZero();
    }

    private int execute(String... arguments) {
        return Margrave.execute(new PrintWriter(printed), new PrintWriter(printed), arguments);
    }

    @Test
    void itsExamplesAreValid() throws IOException {
        init(folder);
        Path path = folder.resolve("job.yaml");
        Files.writeString(path, Files.readString(path).replaceAll("(?m)^( *)# ([a-z-]+: )", "$1$2"));

        JobFile job = JobFile.load(path, JobFile.Overrides.NONE);

        assertThat(job.find(JobKeys.OUR_NAME)).isEqualTo("Our Bank, a.s.");
        assertThat(job.files(InputKind.SETTLEMENTS)).hasSize(1);
    }

    @Test
    void itReplacesNothing() throws IOException {
        Path mine = Files.writeString(folder.resolve("fixings.csv"), "mine");

        assertThat(init(folder)).isEqualTo(ExitCode.UNUSABLE);
        assertThat(init(mine)).isEqualTo(ExitCode.UNUSABLE);

        assertThat(printed.toString()).contains("fixings.csv: This file exists", "not a folder");
        assertThat(folder.toFile().list()).containsExactly("fixings.csv");
        assertThat(mine).hasContent("mine");
    }
}
