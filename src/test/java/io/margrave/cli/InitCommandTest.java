package io.margrave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginLoader;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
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
        return Margrave.execute(new PrintWriter(printed), new PrintWriter(printed), "init", target.toString());
    }

    @Test
    void whatItWritesLoadsWithoutAWord() {
        assertThat(init(folder.resolve("new/book"))).isZero();

        JobFile job = JobFile.load(folder.resolve("new/book/job.yaml"), JobFile.Overrides.NONE);
        Problems problems = new Problems();
        Warnings warnings = new Warnings();
        MarginLoader.load(job, MarketLoader.load(job, problems, warnings), problems, warnings);
        Table.read(job.files(InputKind.TRADES), TradeColumns.SCHEMA, problems, warnings, row -> {});

        assertThat(problems.list()).isEmpty();
        assertThat(warnings.list()).isEmpty();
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
