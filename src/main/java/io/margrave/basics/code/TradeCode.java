package io.margrave.basics.code;

/** What is wrong with a trade's terms. */
public enum TradeCode implements Code {
    ACT_365("Warning: ACT/365 is read as the contract's Actual/365. The fixed one is ACT/365F."),
    AGREED_RATE_ROUNDED("Warning: rate_decimals changes a rate that the parties agreed."),
    BAD_FPML("An FpML document contradicts itself, or lacks an element that is needed."),
    BAD_FREQUENCY("A frequency is not written like 1W, 3M, 1Y or TERM."),
    BAD_SCHEDULE("The dates of a leg do not make a schedule."),
    BAD_TERM("Two terms contradict each other, or one is impossible."),
    BARRIER_REACHED("An exchange rate has reached an option's barrier, and barrier_hit is not YES."),
    BREAK_CLAUSE_NOT_VALUED("Warning: a trade with a break clause is valued to its full term."),
    DATE_OUT_OF_RANGE("A date is outside the years that the calendars cover."),
    DUPLICATE_TRADE_ID("Several rows have one trade_id. All of them are rejected."),
    EXERCISE_UNKNOWN("An option does not say whether, or when, it was exercised."),
    FPML_SETTINGS("The job must say which party we are, and which agreement applies."),
    INVERTED_RATE("A trade's exchange rate looks upside down."),
    MISSING_COST_OF_FUNDS("A corrected payment bears interest. Give the agreement's cost of funds."),
    MISSING_MARGIN_RATIO("A live repo needs margin_ratio, haircut or initial_market_value."),
    MISSING_SETTLEMENT_AMOUNT("An exercised swaption needs its cash_settlement_amount."),
    NEEDS_QUOTATION("There is no model for a term. Add the trade to quotations."),
    NOT_A_NUMBER("The calculation divides by zero. Check the rates and amounts."),
    NOT_OUR_TRADE("The job's party is not a party to the FpML trade."),
    QUOTED_FINANCING("A repo or loan has a quotation, but is valued by the contract."),
    STEP_AFTER_END("Warning: a step is dated after the trade's end, and has no effect."),
    STEP_WITHOUT_PERIOD("Warning: no period starts under a step, so it has no effect."),
    TERM_NOT_APPLICABLE("A term is given that this product or asset cannot have."),
    TOO_MANY_PERIODS("A schedule has more periods than the limit."),
    UNKNOWN_DAY_COUNT("A day count is not known."),
    UNSUPPORTED_TERM("A term would change a payment, and is not supported.");

    private final String meaning;

    TradeCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
