package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import java.util.Map;

/** The {@code levels} table: the market figures and agreed amounts in which the next date looks for a jump. */
public final class LevelsTable {
    private static final OutputTable.Builder<Map.Entry<String, Double>> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Map.Entry<String, Double>, String> SUBJECT = DEFINE.text(
            "subject",
            "FX, PRICE, FIXING, VOLATILITY, YEARS or QUOTES and a name; or TERM, a column and an agreement.",
            row -> row.getKey());
    public static final OutputColumn<Map.Entry<String, Double>, Double> VALUE = DEFINE.number(
            "value",
            "The mid, the latest fixing, the highest volatility, a curve's length, a digest of its quotes, or the amount.",
            row -> row.getValue());

    public static final OutputTable<Map.Entry<String, Double>> TABLE = DEFINE.build("levels", null);

    private LevelsTable() {}
}
