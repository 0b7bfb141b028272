package io.margrave.output.table;

import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import java.util.List;

/** Every table that a date publishes. */
public final class OutputTables {
    private static final List<OutputTable<?>> ALL = List.of(
            ValuationsTable.TABLE,
            CashflowsTable.TABLE,
            ExposuresTable.TABLE,
            InstructionsTable.TABLE,
            CollateralTable.TABLE,
            MovementsTable.TABLE,
            InterestTable.TABLE,
            CancellationsTable.TABLE,
            DisputesTable.TABLE,
            CarriedTable.TABLE,
            CorrectionsTable.TABLE,
            CurvesTable.TABLE,
            RejectsTable.TABLE,
            ExceptionsTable.TABLE,
            ChangesTable.TABLE,
            LargestMovesTable.TABLE,
            LevelsTable.TABLE,
            ScenarioExposuresTable.TABLE,
            LiquidityTable.TABLE,
            TailRiskTable.TABLE,
            SensitivitiesTable.TABLE);

    private OutputTables() {}

    public static List<OutputTable<?>> all() {
        return ALL;
    }

    public static OutputTable<?> of(Part part) {
        return ALL.stream().filter(part::belongsTo).findFirst().orElseThrow();
    }
}
