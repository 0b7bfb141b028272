package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import io.margrave.trade.ProductType;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample must go on showing what its README says that it shows. */
class SampleBookTest {
    @Test
    void runsCleanlyAndShowsEveryProductAndEveryKindOfInstruction(@TempDir Path output) throws Exception {
        Path day = Command.runCleanly(Path.of("jobs/sample.yaml"), output, "2026-04-09");

        assertThat(Command.select("DISTINCT product", day, "valuations"))
                .map(ProductType::valueOf)
                .containsExactlyInAnyOrder(ProductType.values());
        assertThat(Command.select("DISTINCT agreement_id, status", day, "exposures"))
                .contains("STROJIRNY|WITHIN_THRESHOLD", "FICTION|RETURN_ALL", "SPORITELNA|BELOW_MINIMUM");
        assertThat(Command.select("DISTINCT agreement_id, action, asset", day, "instructions"))
                .contains(
                        "SPORITELNA|SUBSTITUTE|SAMPLE-GOV-33",
                        "EXAMPLE-BANK|INTEREST|EUR",
                        "EXAMPLE-BANK|RETURN|EUR",
                        "EXAMPLE-BANK|DELIVER|EUR",
                        "PENZE|DELIVER|SAMPLE-GOV-29");
    }

    @Test
    void itsWeekRaisesNoFindingAndSettlesEveryCallInTime(@TempDir Path output) throws Exception {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);

        assertThat(Margrave.execute(
                        out,
                        out,
                        "run",
                        "jobs/sample.yaml",
                        "--output=" + output,
                        "--from=2026-04-09",
                        "--to=2026-04-15"))
                .as("%s", said)
                .isZero();
        Path last = output.resolve("2026-04-15");
        assertThat(Command.select("count(*), max(abs(overdue)) = 0", last, "exposures"))
                .containsExactly("13|true");
        assertThat(Command.select("agreement_id, raised_by", last, "disputes")).containsExactly("SPORITELNA|US");
        assertThat(Command.select("DISTINCT scenario", last, "liquidity")).contains("Koruna falls");
    }
}
