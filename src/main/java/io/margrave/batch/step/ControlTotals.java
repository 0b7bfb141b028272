package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.run.RunFailure;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ScenarioExposuresTable;
import io.margrave.output.table.ValuationsTable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds what the steps counted against what their parts hold. The framework's counters play no part in it. */
record ControlTotals(List<Checkpoint> valued, List<Checkpoint> margined) {

    void check() {
        Totals groups = Totals.of(margined);
        long valuations = rows(valued, ValuationsTable.TABLE);
        require(
                "rows read",
                Totals.of(valued).read(),
                "valuations and rejects",
                valuations + rows(valued, RejectsTable.TABLE));
        require("trades in groups", groups.trades(), "valuations", valuations);
        require("groups", groups.groups(), "exposures", rows(margined, ExposuresTable.TABLE));
        BigDecimal value =
                parts(valued, ValuationsTable.TABLE).map(Part::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!groups.overflowed() && groups.value().compareTo(value) != 0) {
            throw differ(groups.value() + " in the groups' sums", value + " in valuations");
        }
    }

    void checkScenarios(int scenarios, List<Checkpoint> projected) {
        require(
                "scenarios times groups",
                scenarios * Totals.of(margined).groups(),
                "scenario exposures",
                rows(projected, ScenarioExposuresTable.TABLE));
    }

    /** For the manifest. */
    Map<String, Long> counts() {
        Totals book = Totals.of(valued);
        return Map.of(
                "trade_rows_read",
                book.read(),
                "trade_rows_rejected",
                book.rejected(),
                ComparedDate.GROUP_SHARES,
                (long) margined.size());
    }

    private static void require(String counted, long count, String table, long rows) {
        if (count != rows) {
            throw differ(count + " " + counted, rows + " " + table);
        }
    }

    private static RunFailure differ(String one, String other) {
        return new RunFailure("The control totals differ: " + one + ", but " + other + ".");
    }

    private static long rows(List<Checkpoint> checkpoints, OutputTable<?> table) {
        return parts(checkpoints, table).mapToLong(Part::rows).sum();
    }

    private static Stream<Part> parts(List<Checkpoint> checkpoints, OutputTable<?> table) {
        return checkpoints.stream()
                .flatMap(checkpoint -> checkpoint.parts().stream())
                .filter(part -> part.belongsTo(table));
    }
}
