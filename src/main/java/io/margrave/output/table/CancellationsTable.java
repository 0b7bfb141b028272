package io.margrave.output.table;

import io.margrave.margin.Instruction;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code cancellations} table: the instructions of the superseded revision that no longer stand. */
public final class CancellationsTable {
    private static final OutputTable.Builder<Instruction> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Instruction, String> INSTRUCTION_ID =
            DEFINE.text("instruction_id", "The instruction to cancel.", row -> row.id());
    public static final OutputColumn<Instruction, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<Instruction, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<Instruction, String> PROVIDER =
            DEFINE.text("provider", "Who was to pay or deliver: US or THEM.", row -> row.provider()
                    .name());
    public static final OutputColumn<Instruction, String> HOLDER =
            DEFINE.text("holder", "Whose holding it would have changed: US or THEM.", row -> row.holder()
                    .name());
    public static final OutputColumn<Instruction, String> ACTION =
            DEFINE.text("action", "As in instructions.", row -> row.action().name());
    public static final OutputColumn<Instruction, String> REASON =
            DEFINE.text("reason", "As in instructions.", row -> row.reason().name());
    public static final OutputColumn<Instruction, String> ASSET =
            DEFINE.text("asset", SharedMeanings.ASSET, row -> row.asset());
    public static final OutputColumn<Instruction, BigDecimal> QUANTITY =
            DEFINE.decimal("quantity", SharedMeanings.QUANTITY, row -> row.quantity());
    public static final OutputColumn<Instruction, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.marginValue()
                    .currency()
                    .code());
    public static final OutputColumn<Instruction, BigDecimal> MARGIN_VALUE =
            DEFINE.money("margin_value", "What it counted for.", row -> row.marginValue());
    public static final OutputColumn<Instruction, LocalDate> DUE_DATE =
            DEFINE.date("due_date", "When it was due.", row -> row.dueDate());

    public static final OutputTable<Instruction> TABLE = DEFINE.build("cancellations", MARGIN_VALUE);

    private CancellationsTable() {}
}
