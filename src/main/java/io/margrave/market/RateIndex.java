package io.margrave.market;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndex;
import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import java.time.LocalDate;

/** A Floating Rate Option (IR 4(5)): a term or overnight index with its conventions. {@link Indices} has one of each. */
public final class RateIndex {
    private final com.opengamma.strata.basics.index.RateIndex conventions;
    private final ReferenceData holidays;
    private final BusinessCalendar calendar;
    private final Currency currency;
    private final int lag;
    private final int basis;

    /** By Reset Date, the days back to its fixing, plus one; 0 until asked. */
    private final char[] daysBack = new char[Days.SLOTS];

    RateIndex(com.opengamma.strata.basics.index.RateIndex conventions, Calendars calendars) {
        this.conventions = conventions;
        this.holidays = calendars.referenceData();
        this.calendar = calendars.of(conventions.getFixingCalendar());
        this.currency = Currency.of(conventions.getCurrency().getCode());
        this.lag = conventions instanceof IborIndex term
                ? -term.getFixingDateOffset().getDays()
                : 0;
        this.basis = conventions.getDayCount().equals(DayCounts.ACT_360) ? 360 : 365;
    }

    public String name() {
        return conventions.getName();
    }

    public Currency currency() {
        return currency;
    }

    /** The days on which it fixes. */
    public BusinessCalendar calendar() {
        return calendar;
    }

    public boolean isOvernight() {
        return !(conventions instanceof IborIndex);
    }

    /** Days in its year: 360 or 365. */
    public int basis() {
        return basis;
    }

    /** The Reset Date less the index's lag, on the index's calendar. */
    public int fixingDay(int resetDay) {
        int slot = Days.slot(resetDay);
        char back = daysBack[slot];
        if (back == 0) {
            back = (char)
                    (resetDay + 1 - (lag == 0 ? calendar.previousOrSame(resetDay) : calendar.shift(resetDay, -lag)));
            daysBack[slot] = back;
        }
        return resetDay + 1 - back;
    }

    /** The simple rate that the curve implies for the index's own deposit, fixed on this day. */
    double forward(int fixingDay, Curve curve) {
        LocalDate start = Days.date(fixingDay);
        LocalDate end = calendar.shift(start, 1);
        if (conventions instanceof IborIndex term) {
            start = term.calculateEffectiveFromFixing(start, holidays);
            end = term.calculateMaturityFromEffective(start, holidays);
        }
        double growth = curve.discountFactor(start) / curve.discountFactor(end);
        return (growth - 1) / conventions.getDayCount().yearFraction(start, end);
    }

    @Override
    public String toString() {
        return name();
    }
}
