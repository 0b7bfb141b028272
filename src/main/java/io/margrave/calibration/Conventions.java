package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How a currency's deposits and swaps are quoted. Fixed legs pay once a year, and dates are Modified Following.
 *
 * @param spotDays Business Days from the trade to its start
 * @param monthEnds whether terms in months from a month's last Business Day end on month ends
 * @param paymentLag of an overnight swap, in Business Days
 * @param term the index of its usual swap, if it still has one
 * @param fixedDayCount against a term index; against the overnight one it is that index's own
 */
record Conventions(
        int spotDays,
        boolean monthEnds,
        String overnight,
        int paymentLag,
        @Nullable String term,
        DayCount fixedDayCount) {

    private static final Map<String, Conventions> BY_CURRENCY = Map.of(
            "CZK", new Conventions(2, false, "CZK-CZEONIA", 0, "CZK-PRIBOR-6M", DayCount.ACTUAL_360),
            "EUR", new Conventions(2, true, "EUR-ESTR", 1, "EUR-EURIBOR-6M", DayCount.THIRTY_360),
            "PLN", new Conventions(2, false, "PLN-POLSTR", 0, "PLN-WIBOR-6M", DayCount.ACTUAL_365),
            "HUF", new Conventions(2, false, "HUF-HUFONIA", 0, "HUF-BUBOR-6M", DayCount.ACTUAL_FIXED_365),
            "USD", new Conventions(2, true, "USD-SOFR", 2, null, DayCount.ACTUAL_360),
            "GBP", new Conventions(0, true, "GBP-SONIA", 0, null, DayCount.ACTUAL_FIXED_365),
            "CHF", new Conventions(2, true, "CHF-SARON", 2, null, DayCount.ACTUAL_360),
            "JPY", new Conventions(2, true, "JPY-TONAR", 2, null, DayCount.ACTUAL_FIXED_365));

    static Conventions of(Currency currency) {
        Conventions known = BY_CURRENCY.get(currency.code());
        if (known == null) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "instrument",
                    "Conventions are known only for " + new TreeSet<>(BY_CURRENCY.keySet()) + ". For " + currency
                            + ", give FX_POINTS, or put the curve in curves.");
        }
        return known;
    }
}
