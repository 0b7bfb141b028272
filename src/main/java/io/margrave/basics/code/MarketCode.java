package io.margrave.basics.code;

/** What is wrong with the market data, or missing from it. */
public enum MarketCode implements Code {
    ACT_ACT("Warning: a bond's ACT/ACT is read as Actual/365. Most bonds use ACT/ACT ICMA."),
    BAD_PAIR("A currency pair is not two different currencies."),
    BAD_QUOTE("A curve's quote cannot be used as it is given."),
    BAD_SUCCESSOR("The successors of an index lead round in a circle."),
    BAD_TENOR("A tenor cannot be read."),
    CROSSED_QUOTE("A bid is above its ask."),
    IMPLAUSIBLE_VALUE("A rate, volatility or quote is too far out to be right. Check its unit."),
    LATE_CORRECTION("Warning: a corrected fixing came after its window, and is left out."),
    LATE_FIXING("Warning: a fixing published after the valuation date is used."),
    LOGNORMAL_NOT_POSITIVE("A LOGNORMAL volatility meets a rate or strike that is not positive."),
    MISSING_ACCRUED("A bond's accrued interest cannot be worked out from what is given."),
    MISSING_CURVE("A curve is needed. Add it to curves or curve-quotes."),
    MISSING_FIXING("A past fixing is needed. Add it to fixings."),
    MISSING_FX_FIXING("A past exchange rate is needed. Add it to fx-rates."),
    MISSING_FX_RATE("The valuation date's exchange rate is needed. Add it to fx-rates."),
    MISSING_PRICE("The valuation date's price is needed. Add it to prices."),
    MISSING_VOLATILITY("A volatility is needed. Add it to volatilities, or give a quotation."),
    MIXED_SURFACE("The rows of one volatility surface differ in model or in their axes."),
    NO_CALIBRATION("No curve reprices the quotes. Look for one in the wrong unit."),
    NO_CORRECTION_WINDOW("A fixing is corrected, but the job has no correction-windows for it."),
    OLD_MARKET_DATA("Warning: a rate or price of an earlier day is used, within max-age-days."),
    OLD_QUOTATION("A trade's quotations are all too old."),
    OWN_CALENDAR("Warning: a centre is known only from the holidays table."),
    QUOTE_LEFT_OUT("Warning: a quote ends on the same day as another, and is not used."),
    SEVERAL_FX_SOURCES("Warning: several sources give an exchange rate, and the first is used."),
    STALE_CURVE("A curve is not as of the valuation date."),
    STRAY_QUOTATION("Warning: a quotation names no trade of the book."),
    UNKNOWN_CALENDAR("A calendar is not that of a known centre, nor of one in holidays."),
    UNKNOWN_CURRENCY("A currency is not an ISO 4217 code."),
    UNKNOWN_INDEX("An index is not known."),
    UNKNOWN_SECURITY("A security is not in securities."),
    UNSUPPORTED_INDEX("An index is known, but its conventions are not supported."),
    UNUSUAL_PRICE("Warning: a bond's price is far from 100.");

    private final String meaning;

    MarketCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
