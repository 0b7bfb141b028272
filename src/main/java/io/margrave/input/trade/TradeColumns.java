package io.margrave.input.trade;

import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import java.util.ArrayList;
import java.util.List;

/** The columns of the trades table, other than the {@link LegTerm}s. */
public final class TradeColumns {
    private static final List<Column> OWN = new ArrayList<>();

    public static final Column TRADE_ID = column("trade_id");
    public static final Column AGREEMENT_ID = column("agreement_id");
    public static final Column PRODUCT = column("product");
    public static final Column GROUP = column("group");
    public static final Column BOOK = column("book");

    static final Column UNMODELLED = column("unmodelled");
    static final Column SIDE = column("side");
    static final Column NOTIONAL_EXCHANGE = column("notional_exchange");
    static final Column FRA_DISCOUNTING = column("fra_discounting");

    static final Column OPTION_TYPE = column("option_type");
    static final Column EXPIRY_DATE = column("expiry_date");
    static final Column SETTLEMENT = column("settlement");
    static final Column EXERCISE_STYLE = column("exercise_style");
    static final Column EXERCISED = column("exercised");
    static final Column EXERCISE_DATES = column("exercise_dates");
    static final Column EXERCISED_ON = column("exercised_on");
    static final Column CASH_SETTLEMENT_METHOD = column("cash_settlement_method");
    static final Column SETTLEMENT_DATE = column("settlement_date");
    static final Column CASH_SETTLEMENT_AMOUNT = column("cash_settlement_amount");
    static final Column CASH_SETTLEMENT_CURRENCY = column("cash_settlement_currency");
    static final Column PREMIUM = column("premium");
    static final Column PREMIUM_CURRENCY = column("premium_currency");
    static final Column PREMIUM_DATE = column("premium_date");

    static final Column REFERENCE_CURRENCY = column("reference_currency");
    static final Column SETTLEMENT_CURRENCY = column("settlement_currency");
    static final Column REFERENCE_AMOUNT = column("reference_amount");
    static final Column SETTLEMENT_AMOUNT = column("settlement_amount");
    static final Column RATE = column("rate");
    static final Column PAIR = column("pair");
    static final Column FIXING_DATE = column("fixing_date");
    static final Column FX_SOURCE = column("fx_source");

    static final Column FAR_SETTLEMENT_DATE = column("far_settlement_date");
    static final Column FAR_REFERENCE_AMOUNT = column("far_reference_amount");
    static final Column FAR_SETTLEMENT_AMOUNT = column("far_settlement_amount");
    static final Column FAR_RATE = column("far_rate");
    static final Column BARRIER_TYPE = column("barrier_type");
    static final Column BARRIER_LEVEL = column("barrier_level");
    static final Column BARRIER_HIT = column("barrier_hit");
    static final Column FEES_PAID = column("fees_paid");
    static final Column FEES_RECEIVED = column("fees_received");
    static final Column FEE_CURRENCY = column("fee_currency");
    static final Column SECURITY_ID = column("security_id");
    static final Column QUANTITY = column("quantity");
    static final Column PURCHASE_PRICE = column("purchase_price");
    static final Column REPO_RATE = column("repo_rate");
    static final Column MARGIN_RATIO = column("margin_ratio");
    static final Column HAIRCUT = column("haircut");
    static final Column INITIAL_MARKET_VALUE = column("initial_market_value");
    static final Column INITIAL_MARGIN_VALUE = column("initial_margin_value");
    static final Column MARGIN_EXCLUDED = column("margin_excluded");
    static final Column UNSETTLED = column("unsettled");

    /** Known only so that a barrier is never passed over as a column of no consequence. */
    static final List<Column> OTHER_BARRIERS = List.of(column("barrier"), column("knock_in"), column("knock_out"));

    public static final Schema SCHEMA = Schema.of("trades")
            .required(TRADE_ID, AGREEMENT_ID, PRODUCT)
            .optional(legColumns())
            .optional(OWN)
            .reserving("pay", "receive");

    private TradeColumns() {}

    private static Column column(String name) {
        Column column = Column.of(name);
        OWN.add(column);
        return column;
    }

    private static List<Column> legColumns() {
        List<Column> columns = new ArrayList<>();
        for (LegTerm.Prefix prefix : LegTerm.Prefix.values()) {
            for (LegTerm term : LegTerm.values()) {
                columns.add(term.column(prefix));
            }
        }
        return columns;
    }
}
