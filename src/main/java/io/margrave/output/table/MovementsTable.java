package io.margrave.output.table;

import io.margrave.collateral.LedgerEntry;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code movements} table: a row for each change that the run booked in the ledger. */
public final class MovementsTable {
    private static final OutputTable.Builder<LedgerEntry> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<LedgerEntry, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<LedgerEntry, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<LedgerEntry, LocalDate> DATE =
            DEFINE.date("date", "When it happened, which may be before the date that books it.", row -> row.date());
    public static final OutputColumn<LedgerEntry, String> KIND = DEFINE.text(
            "kind",
            "OPENING, TRANSFER or REDEMPTION, which add up to the holdings; or a payment of INTEREST or a DISTRIBUTION.",
            row -> row.kind().name());
    public static final OutputColumn<LedgerEntry, String> HOLDER =
            DEFINE.text("holder", "Whose holding it concerns: US or THEM.", row -> row.holder()
                    .name());
    public static final OutputColumn<LedgerEntry, String> ASSET =
            DEFINE.text("asset", SharedMeanings.ASSET, row -> row.asset());
    public static final OutputColumn<LedgerEntry, BigDecimal> QUANTITY = DEFINE.decimal(
            "quantity", "Positive if it came to the holder, and negative if it left.", row -> row.quantity());
    public static final OutputColumn<LedgerEntry, String> INSTRUCTION_ID =
            DEFINE.text("instruction_id", "The instruction that it settles; empty without one.", row -> row.cause()
                    .instructionId());
    public static final OutputColumn<LedgerEntry, String> SOURCE = DEFINE.text(
            "source", "The file and line that reported it, or the rule that it follows from.", row -> row.cause()
                    .source());

    public static final OutputTable<LedgerEntry> TABLE = DEFINE.build("movements", null);

    private MovementsTable() {}
}
