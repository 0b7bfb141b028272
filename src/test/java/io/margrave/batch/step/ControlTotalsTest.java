package io.margrave.batch.step;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files hold 9 valuations worth 12.30, 1 reject and 2 exposures. */
class ControlTotalsTest {

    @Test
    void acceptsCountsThatAgreeWithTheFiles() {
        assertThatCode(totals(10, 9, 2, "12.3")::check).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "11, 9, 2, 12.30, 11 rows read",
        "10, 8, 2, 12.30, 8 trades in groups",
        "10, 9, 3, 12.30, 3 groups",
        "10, 9, 2, 12.31, 12.31 in the groups"
    })
    void refusesAnyThatDoNot(long read, long trades, long groups, String value, String named) {
        assertThatThrownBy(totals(read, trades, groups, value)::check).hasMessageContaining(named);
    }

    private static ControlTotals totals(long read, long trades, long groups, String value) {
        return new ControlTotals(
                checkpoint(Totals.ofRows(read, 1, groups), part("valuations", 9, "12.300"), part("rejects", 1, "0")),
                checkpoint(
                        new Totals(groups, 0, groups, trades, new BigDecimal(value), false),
                        part("exposures", 2, "0")));
    }

    private static List<Checkpoint> checkpoint(Totals totals, Part... parts) {
        return List.of(new Checkpoint(List.of(parts), totals, List.of()));
    }

    private static Part part(String table, long rows, String total) {
        return new Part(table, new StoredFile(table, 0, ""), rows, new BigDecimal(total));
    }
}
