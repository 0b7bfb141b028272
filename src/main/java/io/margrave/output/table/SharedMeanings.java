package io.margrave.output.table;

/** What the columns that several tables share mean. */
final class SharedMeanings {
    static final String TRADE_ID = "The trade.";
    static final String AGREEMENT_ID = "The master agreement.";
    static final String GROUP_ID = "The margin group within the agreement.";
    static final String BASE_CURRENCY = "The agreement's Base Currency, which amounts are in unless stated.";
    static final String ASSET = "A currency's code or a security's id.";
    static final String QUANTITY = "An amount of cash, a bond's nominal, or a number of shares.";
    static final String LEG = "PAY or RECEIVE for a swap's leg; otherwise empty.";
    static final String PERIOD_START = "The first day of the Calculation Period; empty without one.";
    static final String PERIOD_END = "The day on which the period ends, itself not counted; empty without one.";
    static final String SCENARIO = "The scenario's name.";
    static final String QUOTED_TRADES =
            "The trades behind the figures that are valued by quotation, and so move only with their currency.";

    private SharedMeanings() {}
}
