package io.margrave.basics.code;

/** What a control has found. */
public enum ControlCode implements Code {
    TRADE_VANISHED("An outstanding trade is absent, and is not in terminations."),
    TRADE_CHANGED("A trade's size, rate, direction, term, kind or agreement has changed."),
    TRADE_TERMINATED("A trade that terminations ended on an earlier date is still valued."),
    OUTSIZED_TRADE("A new trade is far larger than any other of its group."),
    STALE_MARKET("A curve, or every exchange rate, price or quotation, is what it was on the previous date."),
    MARKET_JUMP("A rate, price, fixing, volatility or quotation has moved too far."),
    IMPLAUSIBLE("A price or a trade's rate is too far from the market to be right."),
    TERMS_CHANGED("A threshold, minimum, Independent Amount or rounding has jumped or gone."),
    COLLATERAL_BREAK("The margin held is not what the earlier holdings and transfers make it."),
    CALL_REPEATED("The previous date's call is in neither pending nor collateral, or is overdue under ISDA terms."),
    THEIR_FIGURE("Their exposure is missing, has the wrong sign, or is far too large."),
    THEY_ARE_OVERDUE("We are to transfer while a transfer of theirs is overdue."),
    NOT_COMPARED("Warning: something could not be compared with the previous date.");

    private final String meaning;

    ControlCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
