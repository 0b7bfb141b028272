package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code instructions} table: a row for each transfer that the settlement desk is to make or expect. */
public final class InstructionsTable {
    private static final OutputTable.Builder<Instruction> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Instruction, String> INSTRUCTION_ID = DEFINE.text(
            "instruction_id",
            "At most 35 characters. A restart or rerun that leaves the transfer unchanged gives the same id.",
            Instruction::id);
    public static final OutputColumn<Instruction, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<Instruction, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<Instruction, String> PROVIDER =
            DEFINE.text("provider", "Who pays or delivers: US or THEM.", row -> row.provider()
                    .name());
    public static final OutputColumn<Instruction, String> HOLDER =
            DEFINE.text("holder", "Whose holding of margin the transfer changes: US or THEM.", row -> row.holder()
                    .name());
    public static final OutputColumn<Instruction, String> ACTION =
            DEFINE.text("action", "RETURN, DELIVER, INTEREST, SUBSTITUTE or DISTRIBUTION.", row -> row.action()
                    .name());
    public static final OutputColumn<Instruction, String> REASON = DEFINE.text(
            "reason",
            "CALL if it counts towards the day's call; otherwise MONTH_END, REQUEST, SPECIAL_EVENT or COUPON.",
            row -> row.reason().name());
    public static final OutputColumn<Instruction, String> ASSET =
            DEFINE.text("asset", SharedMeanings.ASSET, Instruction::asset);
    public static final OutputColumn<Instruction, BigDecimal> QUANTITY =
            DEFINE.decimal("quantity", SharedMeanings.QUANTITY, Instruction::quantity);
    public static final OutputColumn<Instruction, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.marginValue()
                    .currency()
                    .code());
    public static final OutputColumn<Instruction, BigDecimal> MARGIN_VALUE = DEFINE.money(
            "margin_value",
            "What the transfer counts for, after the Valuation Percentage; never negative. Of interest with a call, the part accrued so far.",
            Instruction::marginValue);
    public static final OutputColumn<Instruction, LocalDate> DUE_DATE =
            DEFINE.date("due_date", "When it is due.", Instruction::dueDate);
    public static final OutputColumn<Instruction, LocalDate> INTEREST_THROUGH = DEFINE.date(
            "interest_through",
            "The last day that an INTEREST payment covers; otherwise empty.",
            Instruction::interestThrough);

    public static final OutputTable<Instruction> TABLE = DEFINE.build("instructions", MARGIN_VALUE);

    private InstructionsTable() {}

    /** From a row read with all of the table's columns. The quantity comes back without trailing zeros. */
    public static Instruction from(StoredRow<Instruction> row) {
        return new Instruction(
                row.get(INSTRUCTION_ID),
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Party.valueOf(row.get(PROVIDER)),
                Party.valueOf(row.get(HOLDER)),
                Instruction.Action.valueOf(row.get(ACTION)),
                Instruction.Reason.valueOf(row.get(REASON)),
                row.get(ASSET),
                row.get(QUANTITY),
                row.money(MARGIN_VALUE, Currency.of(row.get(BASE_CURRENCY))),
                row.get(DUE_DATE),
                row.find(INTEREST_THROUGH));
    }
}
