package io.margrave.output.table;

import io.margrave.collateral.InterestDay;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code interest} table: the month's interest statement, on an agreement's last Valuation Date of the month. */
public final class InterestTable {
    private static final OutputTable.Builder<InterestDay> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<InterestDay, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<InterestDay, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<InterestDay, String> HOLDER =
            DEFINE.text("holder", "Who holds the cash, and owes the interest: US or THEM.", row -> row.holder()
                    .name());
    public static final OutputColumn<InterestDay, String> CURRENCY = DEFINE.text(
            "currency", "That of the cash.", row -> row.balance().currency().code());
    public static final OutputColumn<InterestDay, LocalDate> DATE =
            DEFINE.date("date", "A calendar day of the month.", row -> row.date());
    public static final OutputColumn<InterestDay, BigDecimal> BALANCE =
            DEFINE.money("balance", "The cash held at the end of that day.", row -> row.balance());
    public static final OutputColumn<InterestDay, BigDecimal> RATE =
            DEFINE.decimal("rate", "A year, as a fraction, with the spread.", row -> row.rate());
    public static final OutputColumn<InterestDay, BigDecimal> INTEREST =
            DEFINE.decimal("interest", "For that day, before the rounding of a payment.", row -> row.interest());

    public static final OutputTable<InterestDay> TABLE = DEFINE.build("interest", null);

    private InterestTable() {}
}
