package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.collateral.Dispute;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code disputes} table: a row for each dispute that is open. */
public final class DisputesTable {
    private static final OutputTable.Builder<Dispute> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Dispute, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<Dispute, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<Dispute, String> RAISED_BY =
            DEFINE.text("raised_by", "Who does not accept the call: US or THEM.", row -> row.raisedBy()
                    .name());
    public static final OutputColumn<Dispute, LocalDate> FIRST_DATE =
            DEFINE.date("first_date", "When it began.", row -> row.firstDate());
    public static final OutputColumn<Dispute, Long> BUSINESS_DAYS =
            DEFINE.integer("business_days", "Since the first date, on which it is 0.", row -> row.businessDays());
    public static final OutputColumn<Dispute, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.amount()
                    .currency()
                    .code());
    public static final OutputColumn<Dispute, BigDecimal> AMOUNT =
            DEFINE.money("amount", "What is disputed; never negative.", row -> row.amount());
    public static final OutputColumn<Dispute, Boolean> PAST_FIVE_DAYS =
            DEFINE.flag("past_five_days", "Whether it is older than 5 Business Days.", row -> row.isPastFiveDays());
    public static final OutputColumn<Dispute, Boolean> REPORTABLE = DEFINE.flag(
            "reportable",
            "Whether it is above EUR 15 million and older than 15 Business Days; empty if a rate to EUR is needed and missing.",
            row -> row.reportable());

    public static final OutputTable<Dispute> TABLE = DEFINE.build("disputes", AMOUNT);

    private DisputesTable() {}

    public static Dispute from(StoredRow<Dispute> row) {
        return new Dispute(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Party.valueOf(row.get(RAISED_BY)),
                row.get(FIRST_DATE),
                row.get(BUSINESS_DAYS),
                row.money(AMOUNT, Currency.of(row.get(BASE_CURRENCY))),
                row.find(REPORTABLE));
    }
}
