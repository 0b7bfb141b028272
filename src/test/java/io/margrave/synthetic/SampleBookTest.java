package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.trade.ProductType;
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
}
