package io.margrave.input.margin;

import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The columns of the agreements and the margin tables. docs/margin.md describes each. */
public final class MarginTables {
    static final Column AGREEMENT_ID = Column.of("agreement_id");
    static final Column GROUP = Column.of("group");
    static final Column TRADE_ID = Column.of("trade_id");
    static final Column PRODUCT = Column.of("product");
    static final Column BASE_CURRENCY = Column.of("base_currency");
    static final Column COUNTERPARTY = Column.of("counterparty");
    static final Column GROUPING = Column.of("grouping");
    static final Column VALUATION_AGENT = Column.of("valuation_agent");
    static final Column CALENDAR = Column.of("calendar");
    static final Column BUSINESS_DAY_CONVENTION = Column.of("business_day_convention");
    static final Column RATE_DECIMALS = Column.of("rate_decimals");
    static final Column NEGATIVE_RATES = Column.of("negative_rates");
    static final Column THRESHOLD_US = Column.of("threshold_us");
    static final Column THRESHOLD_THEM = Column.of("threshold_them");
    static final Column MINIMUM_TRANSFER = Column.of("minimum_transfer");
    static final Column INDEPENDENT_AMOUNT_US = Column.of("independent_amount_us");
    static final Column INDEPENDENT_AMOUNT_THEM = Column.of("independent_amount_them");
    static final Column ROUNDING = Column.of("rounding");
    static final Column TRANSFER_DAYS = Column.of("transfer_days");
    static final Column VALUATION_DATES = Column.of("valuation_dates");
    static final Column CASH_INTEREST_RATE = Column.of("cash_interest_rate");
    static final Column CASH_INTEREST_INDEX = Column.of("cash_interest_index");
    static final Column CASH_INTEREST_SPREAD = Column.of("cash_interest_spread");
    static final Column CASH_INTEREST_DAY_COUNT = Column.of("cash_interest_day_count");
    static final Column COST_OF_FUNDS_US = Column.of("cost_of_funds_us");
    static final Column COST_OF_FUNDS_THEM = Column.of("cost_of_funds_them");
    static final Column COLLATERAL_CURRENCY = Column.of("collateral_currency");
    static final Column OUR_COUNTRY = Column.of("our_country");
    static final Column THEIR_COUNTRY = Column.of("their_country");
    static final Column PREFERRED_ASSET = Column.of("preferred_asset");
    static final Column HOLDER = Column.of("holder");
    static final Column ASSET = Column.of("asset");
    static final Column QUANTITY = Column.of("quantity");
    static final Column VALUATION_PERCENTAGE = Column.of("valuation_percentage");
    static final Column INTEREST_FROM = Column.of("interest_from");
    static final Column RETURNED_ON = Column.of("returned_on");
    static final Column OLD_ASSET = Column.of("old_asset");
    static final Column OLD_QUANTITY = Column.of("old_quantity");
    static final Column NEW_ASSET = Column.of("new_asset");
    static final Column NEW_QUANTITY = Column.of("new_quantity");
    static final Column CONSENT = Column.of("consent");
    static final Column DATE = Column.of("date");
    static final Column RECIPIENT = Column.of("recipient");
    static final Column AMOUNT = Column.of("amount");
    static final Column CALL_DATE = Column.of("call_date");
    static final Column DUE_DATE = Column.of("due_date");
    static final Column INSTRUCTION_ID = Column.of("instruction_id");
    static final Column STATUS = Column.of("status");
    static final Column SETTLED_SO_FAR = Column.of("settled_so_far");
    static final Column OWED_TO = Column.of("owed_to");
    static final Column CURRENCY = Column.of("currency");
    static final Column KIND = Column.of("kind");
    static final Column INTEREST_RATE = Column.of("interest_rate");
    static final Column NET_EXPOSURE = Column.of("net_exposure");

    static final Column PROVIDER = Column.of("provider");
    static final Column REFERENCE = Column.of("reference");
    static final Column INTEREST_PAYMENT = Column.of("interest_payment");
    static final Column MINIMUM_BASIS = Column.of("minimum_basis");
    static final Column DISPUTE_TOLERANCE = Column.of("dispute_tolerance");

    static final Column MARGIN_TERMS = Column.of("margin_terms");
    static final Column MINIMUM_TRANSFER_US = Column.of("minimum_transfer_us");
    static final Column MINIMUM_TRANSFER_THEM = Column.of("minimum_transfer_them");
    static final Column FX_HAIRCUT = Column.of("fx_haircut");
    static final Column ISSUER_COUNTRY = Column.of("issuer_country");
    static final Column GOVERNMENT = Column.of("government");
    static final Column MATURITY_OVER = Column.of("maturity_over");
    static final Column MATURITY_UP_TO = Column.of("maturity_up_to");

    private static final List<Column> CALL_TERMS = List.of(
            THRESHOLD_US,
            THRESHOLD_THEM,
            MINIMUM_TRANSFER,
            MINIMUM_TRANSFER_US,
            MINIMUM_TRANSFER_THEM,
            INDEPENDENT_AMOUNT_US,
            INDEPENDENT_AMOUNT_THEM,
            ROUNDING);
    static final List<Column> INTEREST_TERMS =
            List.of(CASH_INTEREST_RATE, CASH_INTEREST_INDEX, CASH_INTEREST_SPREAD, CASH_INTEREST_DAY_COUNT);
    private static final List<InputKind> KINDS = List.of(
            InputKind.AGREEMENTS,
            InputKind.GROUPS,
            InputKind.ELIGIBILITY,
            InputKind.COLLATERAL,
            InputKind.SUBSTITUTIONS,
            InputKind.PENDING,
            InputKind.SETTLEMENTS,
            InputKind.CUSTODY,
            InputKind.THEIR_CALLS,
            InputKind.AMOUNTS_DUE,
            InputKind.THEIR_EXPOSURES);

    private MarginTables() {}

    public static Map<InputKind, Schema> schemas() {
        Map<InputKind, Schema> schemas = new EnumMap<>(InputKind.class);
        KINDS.forEach(kind -> schemas.put(kind, schemaOf(kind)));
        return schemas;
    }

    static Schema schemaOf(InputKind kind) {
        Schema table = Schema.of(kind.key()).required(AGREEMENT_ID);
        return switch (kind) {
            case AGREEMENTS ->
                table.required(BASE_CURRENCY)
                        .optional(COUNTERPARTY, GROUPING, VALUATION_AGENT, CALENDAR, BUSINESS_DAY_CONVENTION)
                        .optional(
                                RATE_DECIMALS,
                                NEGATIVE_RATES,
                                COST_OF_FUNDS_US,
                                COST_OF_FUNDS_THEM,
                                COLLATERAL_CURRENCY)
                        .optional(CALL_TERMS)
                        .optional(TRANSFER_DAYS, VALUATION_DATES)
                        .optional(INTEREST_TERMS)
                        .optional(OUR_COUNTRY, THEIR_COUNTRY, PREFERRED_ASSET)
                        .optional(INTEREST_PAYMENT, MINIMUM_BASIS, DISPUTE_TOLERANCE, MARGIN_TERMS, FX_HAIRCUT);
            case GROUPS -> table.required(GROUP).optional(CALL_TERMS);
            case ELIGIBILITY ->
                table.optional(ASSET, VALUATION_PERCENTAGE)
                        .optional(INTEREST_TERMS)
                        .optional(
                                HOLDER,
                                KIND,
                                ISSUER_COUNTRY,
                                GOVERNMENT,
                                CURRENCY,
                                MATURITY_OVER,
                                MATURITY_UP_TO,
                                FX_HAIRCUT);
            case COLLATERAL ->
                table.required(HOLDER, ASSET, QUANTITY)
                        .optional(GROUP, VALUATION_PERCENTAGE, INTEREST_FROM, RETURNED_ON);
            case SUBSTITUTIONS ->
                table.required(HOLDER, OLD_ASSET, OLD_QUANTITY, NEW_ASSET).optional(NEW_QUANTITY, GROUP, CONSENT, DATE);
            case PENDING -> table.required(RECIPIENT, AMOUNT).optional(GROUP, CALL_DATE, DUE_DATE);
            case SETTLEMENTS ->
                table.required(DATE)
                        .optional(INSTRUCTION_ID, GROUP, CALL_DATE, STATUS, SETTLED_SO_FAR)
                        .optional(PROVIDER, ASSET, QUANTITY, REFERENCE);
            case CUSTODY ->
                table.required(HOLDER, ASSET, QUANTITY, DATE)
                        .optional(GROUP, VALUATION_PERCENTAGE, INTEREST_FROM, RETURNED_ON);
            case THEIR_CALLS -> table.required(DATE, AMOUNT).optional(GROUP, REFERENCE);
            case AMOUNTS_DUE ->
                table.required(OWED_TO, CURRENCY, AMOUNT).optional(GROUP, KIND, DUE_DATE, INTEREST_RATE);
            case THEIR_EXPOSURES -> table.required(NET_EXPOSURE).optional(GROUP, DATE);
            default -> throw new IllegalArgumentException(kind + " is not a margin table");
        };
    }
}
