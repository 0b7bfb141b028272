package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;

/** The {@code carried} table: what a date hands to the next. Only Margrave reads it. */
public final class CarriedTable {
    private static final OutputTable.Builder<Line> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Line, Long> POSITION =
            DEFINE.integer("position", "The order of the rows.", row -> row.position());
    public static final OutputColumn<Line, String> KIND =
            DEFINE.text("kind", "STATE, CALL, SETTLEMENT, LEDGER, POSITION, COUPON or HELD_UP.", row -> row.kind());
    public static final OutputColumn<Line, String> FIELDS =
            DEFINE.text("fields", "The values, in an order that the kind fixes.", row -> row.fields());

    public static final OutputTable<Line> TABLE = DEFINE.build("carried", null);

    private CarriedTable() {}

    /** One stored thing, as {@link CarriedFormat} writes it. */
    public record Line(long position, String kind, String fields) {}

    public static Line from(StoredRow<Line> row) {
        return new Line(row.get(POSITION), row.get(KIND), row.get(FIELDS));
    }
}
