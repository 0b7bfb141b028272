package io.margrave.calibration;

import static java.util.Map.entry;

import com.opengamma.strata.basics.date.HolidayCalendarId;
import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Convention;
import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Frequency;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Roll;
import io.margrave.basics.Schedule;
import io.margrave.basics.Stub;
import io.margrave.calibration.Instruments.Tenor;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * When the trades that one market quotes on one day start and end.
 *
 * @param monthEnds whether the market has the month-end rule
 */
record QuoteDates(LocalDate today, BusinessCalendar calendar, int spotDays, LocalDate spot, boolean monthEnds) {

    /** Where each currency settles. Any other rests only at weekends. */
    private static final Map<String, String> CENTRES = Map.ofEntries(
            entry("AUD", "AUSY"),
            entry("BRL", "BRBD"),
            entry("CAD", "CATO"),
            entry("CHF", "CHZU"),
            entry("CZK", "CZPR"),
            entry("DKK", "DKCO"),
            entry("EUR", "EUTA"),
            entry("GBP", "GBLO"),
            entry("HUF", "HUBU"),
            entry("JPY", "JPTO"),
            entry("MXN", "MXMC"),
            entry("NOK", "NOOS"),
            entry("NZD", "NZAU+NZWE"),
            entry("PLN", "PLWA"),
            entry("SEK", "SEST"),
            entry("THB", "THBA"),
            entry("USD", "USNY"),
            entry("ZAR", "ZAJO"));

    private static final Set<String> NEXT_DAY_AGAINST_DOLLAR = Set.of("CAD", "PHP", "RUB", "TRY");

    /** Against these alone, a US holiday before spot delays it. */
    private static final Set<String> WAIT_FOR_NEW_YORK = Set.of("ARS", "CLP", "MXN");

    /** The dates of a deposit or FX swap, and its {@link Instrument#term}. */
    record Span(Period term, LocalDate start, LocalDate end) {}

    /** Of a currency's deposits and swaps. */
    static QuoteDates of(Currency currency, LocalDate today, Calendars calendars) {
        Conventions conventions = Conventions.of(currency);
        BusinessCalendar calendar = calendars.of(centre(currency));
        int spot = calendar.nextOrSame(calendar.shift(Days.of(today), conventions.spotDays()));
        return new QuoteDates(today, calendar, conventions.spotDays(), Days.date(spot), conventions.monthEnds());
    }

    /** Of a pair's FX swaps. Each currency counts its own days to spot, and both must be open then. */
    static QuoteDates of(CurrencyPair pair, LocalDate today, Calendars calendars) {
        List<Currency> both = List.of(pair.unit(), pair.counter());
        int spotDays = both.contains(Currency.USD) && hasAny(both, NEXT_DAY_AGAINST_DOLLAR) ? 1 : 2;
        int earliest = Days.of(today);
        for (Currency currency : both) {
            if (!currency.equals(Currency.USD) || hasAny(both, WAIT_FOR_NEW_YORK)) {
                earliest = Math.max(earliest, calendars.of(centre(currency)).shift(Days.of(today), spotDays));
            }
        }
        BusinessCalendar joint = calendars.of(centre(pair.unit()).combinedWith(centre(pair.counter())));
        return new QuoteDates(today, joint, spotDays, Days.date(joint.nextOrSame(earliest)), true);
    }

    private static boolean hasAny(List<Currency> currencies, Set<String> codes) {
        return currencies.stream().map(Currency::code).anyMatch(codes::contains);
    }

    private static HolidayCalendarId centre(Currency currency) {
        return HolidayCalendarId.of(CENTRES.getOrDefault(currency.code(), "Sat/Sun"));
    }

    Span span(Tenor tenor) {
        if (tenor instanceof Tenor.OneDay day) {
            Period term = Period.ofDays(day.delay() + 1 - spotDays);
            LocalDate start = calendar.shift(today, day.delay());
            // A holiday in one currency can leave no day between tomorrow and spot.
            return term.isZero() && !start.isBefore(spot)
                    ? new Span(term, today, spot)
                    : new Span(term, start, calendar.shift(start, 1));
        }
        Period term = ((Tenor.FromSpot) tenor).length();
        Convention convention = term.toTotalMonths() == 0 ? Convention.FOLLOWING : Convention.MODIFIED_FOLLOWING;
        return new Span(term, spot, Days.date(calendar.adjust(Days.of(after(term)), convention)));
    }

    /** From so long after spot to so long after it. Any odd period comes first. */
    Schedule schedule(Period toStart, Period toEnd, Frequency frequency, int paymentLag) {
        return new Schedule(
                toStart.isZero() ? spot : after(toStart),
                after(toEnd),
                Recurrence.every(frequency),
                endsOnMonthEnd(toEnd) ? Roll.EOM : Roll.SAME_DAY,
                Stub.SHORT_INITIAL,
                calendar,
                Convention.MODIFIED_FOLLOWING,
                true,
                List.of(),
                paymentLag);
    }

    /** Not yet moved to a Business Day. */
    private LocalDate after(Period term) {
        LocalDate date = Days.requireCovered(spot.plus(term));
        return endsOnMonthEnd(term) ? YearMonth.from(date).atEndOfMonth() : date;
    }

    private boolean endsOnMonthEnd(Period term) {
        return monthEnds && term.toTotalMonths() > 0 && calendar.shift(spot, 1).getMonth() != spot.getMonth();
    }
}
