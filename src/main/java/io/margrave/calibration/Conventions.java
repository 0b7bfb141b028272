package io.margrave.calibration;

import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.DayCount;
import io.margrave.basics.Refusal;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a currency's deposits and swaps are quoted. Fixed legs pay once a year, and dates are Modified Following.
 *
 * @param spotDays Business Days from the trade to its start
 * @param paymentLag of an overnight swap, in Business Days
 * @param term the index of its usual swap, if it still has one
 * @param fixedDayCount against a term index; against the overnight one it is that index's own
 */
record Conventions(
        String calendar,
        int spotDays,
        String overnight,
        int paymentLag,
        @Nullable String term,
        DayCount fixedDayCount) {

    private static final Map<String, Conventions> BY_CURRENCY = Map.of(
            "CZK", new Conventions("CZPR", 2, "CZK-CZEONIA", 0, "CZK-PRIBOR-6M", DayCount.ACTUAL_360),
            "EUR", new Conventions("EUTA", 2, "EUR-ESTR", 1, "EUR-EURIBOR-6M", DayCount.THIRTY_360),
            "PLN", new Conventions("PLWA", 2, "PLN-POLSTR", 0, "PLN-WIBOR-6M", DayCount.ACTUAL_365),
            "HUF", new Conventions("HUBU", 2, "HUF-HUFONIA", 0, "HUF-BUBOR-6M", DayCount.ACTUAL_FIXED_365),
            "USD", new Conventions("USGS", 2, "USD-SOFR", 2, null, DayCount.ACTUAL_360),
            "GBP", new Conventions("GBLO", 0, "GBP-SONIA", 0, null, DayCount.ACTUAL_FIXED_365),
            "CHF", new Conventions("CHZU", 2, "CHF-SARON", 2, null, DayCount.ACTUAL_360),
            "JPY", new Conventions("JPTO", 2, "JPY-TONAR", 2, null, DayCount.ACTUAL_FIXED_365));

    static Conventions of(Currency currency) {
        Conventions known = BY_CURRENCY.get(currency.code());
        if (known == null) {
            throw new Refusal(
                    "BAD_QUOTE",
                    "instrument",
                    "Conventions are known only for " + new TreeSet<>(BY_CURRENCY.keySet()) + ". For " + currency
                            + ", give FX_POINTS, or put the curve in curves.");
        }
        return known;
    }

    /** The days on which both currencies settle. One without conventions rests only at weekends. */
    static BusinessCalendar calendar(CurrencyPair pair, Calendars calendars) {
        return calendars.of(Stream.of(pair.unit(), pair.counter())
                .filter(currency -> BY_CURRENCY.containsKey(currency.code()))
                .map(currency -> HolidayCalendarId.of(of(currency).calendar()))
                .reduce(HolidayCalendarId::combinedWith)
                .orElse(HolidayCalendarIds.SAT_SUN));
    }
}
