package io.margrave.output;

import io.margrave.margin.CollateralLine;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code collateral} table: a row for each holding of margin. */
public final class Collateral {
    private static final Table.Builder<CollateralLine> DEFINE = new Table.Builder<>();

    public static final Column<CollateralLine, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", Meanings.AGREEMENT_ID, row -> row.key().agreementId());
    public static final Column<CollateralLine, String> GROUP_ID =
            DEFINE.text("group_id", Meanings.GROUP_ID, row -> row.key().groupId());
    public static final Column<CollateralLine, String> HOLDER =
            DEFINE.text("holder", "Who holds it, and so owes it back: US or THEM.", row -> row.holder()
                    .name());
    public static final Column<CollateralLine, String> ASSET =
            DEFINE.text("asset", Meanings.ASSET, CollateralLine::asset);
    public static final Column<CollateralLine, BigDecimal> QUANTITY =
            DEFINE.decimal("quantity", Meanings.QUANTITY, CollateralLine::quantity);
    public static final Column<CollateralLine, String> CURRENCY =
            DEFINE.text("currency", "That of the cash, or of the security's price.", row -> row.currency()
                    .code());
    public static final Column<CollateralLine, LocalDate> INTEREST_FROM = DEFINE.date(
            "interest_from",
            "The first unpaid day of interest on cash; empty for a security.",
            CollateralLine::interestFrom);
    public static final Column<CollateralLine, BigDecimal> INTEREST = DEFINE.money(
            "interest",
            "Unpaid interest on cash, in the cash's own currency; 0 for a security.",
            CollateralLine::interest);
    public static final Column<CollateralLine, String> BASE_CURRENCY =
            DEFINE.text("base_currency", Meanings.BASE_CURRENCY, row -> row.marginValue()
                    .currency()
                    .code());
    public static final Column<CollateralLine, BigDecimal> MARKET_VALUE =
            DEFINE.money("market_value", "Market Value, without interest on cash.", CollateralLine::marketValue);
    public static final Column<CollateralLine, BigDecimal> VALUATION_PERCENTAGE =
            DEFINE.decimal("valuation_percentage", "As a fraction: 0.98 is 98%.", CollateralLine::valuationPercentage);
    public static final Column<CollateralLine, BigDecimal> MARGIN_VALUE = DEFINE.money(
            "margin_value",
            "What it counts for: with interest, and after the Valuation Percentage.",
            CollateralLine::marginValue);
    public static final Column<CollateralLine, Boolean> ELIGIBLE = DEFINE.flag(
            "eligible",
            "Whether the holder has to accept the asset. Ineligible margin still counts.",
            CollateralLine::eligible);
    public static final Column<CollateralLine, Boolean> SPECIAL_EVENT =
            DEFINE.flag("special_event", "Whether a special event affects the security.", CollateralLine::specialEvent);
    public static final Column<CollateralLine, Boolean> NEEDS_SUBSTITUTION = DEFINE.flag(
            "needs_substitution",
            "Whether it is ineligible or under a special event.",
            CollateralLine::needsSubstitution);

    public static final Table<CollateralLine> TABLE = DEFINE.build("collateral", MARGIN_VALUE);

    private Collateral() {}
}
