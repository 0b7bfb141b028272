package io.margrave.input.trade;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.engine.Inputs;
import io.margrave.engine.TradeValuer;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Table;
import io.margrave.payment.Working;
import io.margrave.storage.Location;
import io.margrave.trade.ProductType;
import io.margrave.valuation.Valuation.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/trades.md true. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("```csv\\R(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    private static String page() throws IOException {
        return Files.readString(Path.of("docs/trades.md"));
    }

    @Test
    void everyExampleIsLiveAmongTheSampleBookAndEveryProductHasOne() throws IOException {
        Inputs sample = Inputs.load(JobFile.load(Path.of("jobs/sample.yaml"), JobFile.Overrides.NONE));
        TradeValuer valuer = new TradeValuer(sample);
        Set<ProductType> shown = EnumSet.noneOf(ProductType.class);

        for (String example :
                EXAMPLE.matcher(page()).results().map(found -> found.group(1)).toList()) {
            InputFile file = InputFile.of(Location.of(Files.writeString(folder.resolve("example.csv"), example)));
            Table.open(file, TradeColumns.SCHEMA, List.of(), sample.warnings())
                    .forEach(row -> assertThat(valuer.value(row, Working.NONE))
                            .isInstanceOfSatisfying(TradeValuer.Valued.class, valued -> {
                                assertThat(valued.valuation().method()).isIn(Method.MODEL, Method.CONTRACT);
                                shown.add(valued.valuation().trade().product().type());
                            }));
        }

        assertThat(shown).isEqualTo(EnumSet.complementOf(EnumSet.of(ProductType.OTHER)));
        assertThat(sample.warnings().list()).isEmpty();
    }

    @Test
    void everyColumnIsDescribed() throws IOException {
        assertThat(page())
                .contains(TradeColumns.SCHEMA.columns().stream()
                        .map(column -> "`" + column.name().replaceFirst("^(pay|receive)_", "") + "`")
                        .toList());
    }
}
