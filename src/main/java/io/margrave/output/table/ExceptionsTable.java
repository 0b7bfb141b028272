package io.margrave.output.table;

import io.margrave.basics.code.ControlCode;
import io.margrave.control.Finding;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code exceptions} table: a row for each finding, in each group that it touches. */
public final class ExceptionsTable {
    private static final OutputTable.Builder<Finding> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Finding, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.group().agreementId());
    public static final OutputColumn<Finding, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.group().groupId());
    public static final OutputColumn<Finding, String> TRADE_ID =
            DEFINE.text("trade_id", "The trade; empty if the finding is not about one.", row -> row.tradeId());
    public static final OutputColumn<Finding, String> CODE =
            DEFINE.text("code", "The kind of finding, such as TRADE_VANISHED.", row -> row.code()
                    .name());
    public static final OutputColumn<Finding, String> MESSAGE = DEFINE.text(
            "message",
            "What was seen, what it was before, what it does to the call, and how to accept it.",
            row -> row.message());
    public static final OutputColumn<Finding, BigDecimal> PREVIOUS = DEFINE.decimal(
            "previous", "The earlier or expected figure; empty if there is none.", row -> row.previous());
    public static final OutputColumn<Finding, BigDecimal> CURRENT =
            DEFINE.decimal("current", "The figure that was found; empty if there is none.", row -> row.current());
    public static final OutputColumn<Finding, String> APPROVED_BY =
            DEFINE.text("approved_by", "Who accepted it; empty while it waits.", row -> row.approvedBy());
    public static final OutputColumn<Finding, String> SUBJECT = DEFINE.text(
            "subject",
            "The market figure, term or holding that it is about, such as FX EUR/CZK.",
            row -> row.subject());
    public static final OutputColumn<Finding, LocalDate> SINCE =
            DEFINE.date("since", "The date on which it was first raised.", row -> row.since());

    public static final OutputTable<Finding> TABLE = DEFINE.build("exceptions", null);

    private ExceptionsTable() {}

    /** From a row read with all of the table's columns. */
    public static Finding from(StoredRow<Finding> row) {
        return new Finding(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                ControlCode.valueOf(row.get(CODE)),
                row.find(TRADE_ID),
                row.find(SUBJECT),
                row.get(MESSAGE),
                row.find(PREVIOUS),
                row.find(CURRENT),
                row.get(SINCE),
                row.find(APPROVED_BY));
    }
}
