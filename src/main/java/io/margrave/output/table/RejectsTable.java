package io.margrave.output.table;

import io.margrave.basics.Problem;
import io.margrave.basics.Reject;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.util.Objects;

/** The {@code rejects} table: a row for each input row that the run could not use. */
public final class RejectsTable {
    private static final OutputTable.Builder<Reject> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Reject, String> FILE =
            DEFINE.text("file", "The input file.", reject -> reject.problem().file());
    public static final OutputColumn<Reject, Long> LINE = DEFINE.integer(
            "line",
            "Its line, counted from 1; empty if no single line is at fault.",
            reject -> reject.problem().line() > 0 ? reject.problem().line() : null);
    public static final OutputColumn<Reject, String> TRADE_ID =
            DEFINE.text("trade_id", "The trade, if the row names one that can be read.", Reject::tradeId);
    public static final OutputColumn<Reject, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", "The agreement, if the row names one that can be read.", Reject::agreementId);
    public static final OutputColumn<Reject, String> COLUMN =
            DEFINE.text("column", "The column at fault; empty if it is not one column.", reject -> reject.problem()
                    .column());
    public static final OutputColumn<Reject, String> CODE = DEFINE.text(
            "code", "A stable name for the kind of problem, such as MISSING_FIXING.", reject -> reject.problem()
                    .code());
    public static final OutputColumn<Reject, String> MESSAGE =
            DEFINE.text("message", "What is wrong, and how to mend it.", reject -> reject.problem()
                    .message());

    public static final OutputTable<Reject> TABLE = DEFINE.build("rejects", null);

    private RejectsTable() {}

    /** From a row read with all of the table's columns. */
    public static Reject from(StoredRow<Reject> row) {
        long line = Objects.requireNonNullElse(row.find(LINE), 0L);
        return new Reject(
                new Problem(row.get(FILE), line, row.find(COLUMN), row.get(CODE), row.get(MESSAGE)),
                row.find(TRADE_ID),
                row.find(AGREEMENT_ID));
    }
}
