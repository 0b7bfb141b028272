package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code collateral} table: a row for each holding of margin. */
public final class CollateralTable {
    private static final OutputTable.Builder<CollateralLine> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<CollateralLine, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final OutputColumn<CollateralLine, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.key().groupId());
    public static final OutputColumn<CollateralLine, String> HOLDER =
            DEFINE.text("holder", "Who holds it, and so owes it back: US or THEM.", row -> row.holder()
                    .name());
    public static final OutputColumn<CollateralLine, String> ASSET =
            DEFINE.text("asset", SharedMeanings.ASSET, CollateralLine::asset);
    public static final OutputColumn<CollateralLine, BigDecimal> QUANTITY =
            DEFINE.decimal("quantity", SharedMeanings.QUANTITY, CollateralLine::quantity);
    public static final OutputColumn<CollateralLine, String> CURRENCY =
            DEFINE.text("currency", "That of the cash, or of the security's price.", row -> row.currency()
                    .code());
    public static final OutputColumn<CollateralLine, LocalDate> INTEREST_FROM = DEFINE.date(
            "interest_from",
            "The first unpaid day of interest on cash; empty for a security.",
            CollateralLine::interestFrom);
    public static final OutputColumn<CollateralLine, BigDecimal> INTEREST = DEFINE.money(
            "interest",
            "Unpaid interest on cash, in the cash's own currency; 0 for a security.",
            CollateralLine::interest);
    public static final OutputColumn<CollateralLine, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.marginValue()
                    .currency()
                    .code());
    public static final OutputColumn<CollateralLine, BigDecimal> MARKET_VALUE =
            DEFINE.money("market_value", "Market Value, without interest on cash.", CollateralLine::marketValue);
    public static final OutputColumn<CollateralLine, BigDecimal> VALUATION_PERCENTAGE =
            DEFINE.decimal("valuation_percentage", "As a fraction: 0.98 is 98%.", CollateralLine::valuationPercentage);
    public static final OutputColumn<CollateralLine, BigDecimal> MARGIN_VALUE = DEFINE.money(
            "margin_value",
            "What it counts for: with interest, and after the Valuation Percentage.",
            CollateralLine::marginValue);
    public static final OutputColumn<CollateralLine, Boolean> ELIGIBLE = DEFINE.flag(
            "eligible",
            "Whether the holder has to accept the asset. Ineligible margin still counts, except under ISDA terms.",
            CollateralLine::eligible);
    public static final OutputColumn<CollateralLine, Boolean> SPECIAL_EVENT =
            DEFINE.flag("special_event", "Whether a special event affects the security.", CollateralLine::specialEvent);
    public static final OutputColumn<CollateralLine, Boolean> NEEDS_SUBSTITUTION = DEFINE.flag(
            "needs_substitution",
            "Whether it is ineligible or under a special event.",
            CollateralLine::needsSubstitution);

    public static final OutputTable<CollateralLine> TABLE = DEFINE.build("collateral", MARGIN_VALUE);

    private CollateralTable() {}

    /** From a row read with all of the table's columns. */
    public static CollateralLine from(StoredRow<CollateralLine> row) {
        Currency currency = Currency.of(row.get(CURRENCY));
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        return new CollateralLine(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Party.valueOf(row.get(HOLDER)),
                row.get(ASSET),
                row.get(QUANTITY),
                currency,
                row.money(MARKET_VALUE, base),
                row.find(INTEREST_FROM),
                row.money(INTEREST, currency),
                row.get(VALUATION_PERCENTAGE),
                row.money(MARGIN_VALUE, base),
                row.get(ELIGIBLE),
                row.get(SPECIAL_EVENT));
    }
}
