package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.input.job.JobFile;
import io.margrave.input.margin.MarginTables;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/margin.md and docs/margin-call.md to the code. */
class MarginPagesTest {

    private static List<MatchResult> all(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    private static String plainFigure(String figure) {
        return new BigDecimal(figure.replace(",", "").replace('−', '-'))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Test
    void theWorkedCallIsWhatItsFilesGive(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("docs/margin-call.md"));
        for (MatchResult file : all("(?s)\n`([\\w.-]+)`\n```\\w+\n(.*?)```", page)) {
            Files.writeString(folder.resolve(file.group(1)), file.group(2));
        }

        Day day = Desk.run(JobFile.load(folder.resolve("job.yaml"), JobFile.Overrides.NONE), Map.of());

        assertThat(day.statement().steps().stream().map(step -> plain(step.amount())))
                .containsExactlyElementsOf(all("(?m)^\\|(?:[^|]*\\|){3} (\\S+\\.00) \\|$", page).stream()
                        .map(row -> plainFigure(row.group(1)))
                        .toList());
        assertThat(day.legs())
                .containsExactlyElementsOf(
                        all("\\| THEM \\| (\\w+) \\| (\\S+) \\| (\\S+) \\| (\\S+) \\|", page).stream()
                                .map(row -> "THEM " + row.group(1) + " " + plainFigure(row.group(3)) + " "
                                        + row.group(2) + " = " + plainFigure(row.group(4)))
                                .toList());
        assertThat(day.only().exposure().dueDate()).isEqualTo("2026-04-13");
    }

    @Test
    void theReferenceNamesEveryTableColumnAndStatus() throws IOException {
        String page = Files.readString(Path.of("docs/margin.md")) + Files.readString(Path.of("docs/ledger.md"));
        for (Schema schema : MarginTables.schemas().values()) {
            assertThat(page).contains("`" + schema.name() + "`");
            for (Column column : schema.columns()) {
                assertThat(page)
                        .contains(
                                schema.requiredColumns().contains(column)
                                        ? "**`" + column + "`**"
                                        : "`" + column + "`");
            }
        }
        for (Status status : Status.values()) {
            assertThat(page).contains("| `" + status + "` |");
        }
    }
}
