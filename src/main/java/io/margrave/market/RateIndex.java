package io.margrave.market;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.index.IborIndex;
import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import java.time.LocalDate;
import java.time.Period;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A Floating Rate Option (IR 4(5)): a term or overnight index with its conventions. {@link Indices} has one of each. */
public final class RateIndex {
    /** The deposit that one fixing is the rate of. Days are those of {@link Days}. */
    public record FixingPeriod(int start, int end, double years) {

        /** The simple rate that these discount factors imply. */
        public double forward(IntToDoubleFunction factors) {
            return (factors.applyAsDouble(start) / factors.applyAsDouble(end) - 1) / years;
        }
    }

    private final com.opengamma.strata.basics.index.RateIndex conventions;
    private final ReferenceData holidays;
    private final BusinessCalendar calendar;
    private final Currency currency;
    private final int basis;

    /** By Reset Date, the days back to its fixing, plus one; 0 until asked. */
    private final char[] daysBack = new char[Days.SLOTS];

    /** By fixing day. Threads that race write the same answer. */
    private final @Nullable FixingPeriod[] periods = new FixingPeriod[Days.SLOTS];

    RateIndex(com.opengamma.strata.basics.index.RateIndex conventions, int basis, Calendars calendars) {
        this.conventions = conventions;
        this.holidays = calendars.referenceData();
        this.calendar = calendars.of(conventions.getFixingCalendar());
        this.currency = Currency.of(conventions.getCurrency().getCode());
        this.basis = basis;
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

    /** The length of its deposit, before holidays move the end. */
    public Period tenor() {
        return conventions.getTenor().getPeriod();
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
            int fixing = conventions instanceof IborIndex term
                    ? Days.of(term.getFixingDateOffset().adjust(Days.date(resetDay), holidays))
                    : calendar.previousOrSame(resetDay);
            back = (char) (resetDay + 1 - fixing);
            daysBack[slot] = back;
        }
        return resetDay + 1 - back;
    }

    public FixingPeriod periodFixedOn(int fixingDay) {
        int slot = Days.slot(fixingDay);
        FixingPeriod period = periods[slot];
        if (period == null) {
            period = deposit(fixingDay);
            periods[slot] = period;
        }
        return period;
    }

    private FixingPeriod deposit(int fixingDay) {
        if (conventions instanceof IborIndex term) {
            LocalDate start = term.calculateEffectiveFromFixing(Days.date(fixingDay), holidays);
            return period(Days.of(start), Days.of(term.calculateMaturityFromEffective(start, holidays)));
        }
        return period(fixingDay, calendar.shift(fixingDay, 1));
    }

    private FixingPeriod period(int start, int end) {
        return new FixingPeriod(start, end, (end - start) / (double) basis);
    }

    /** The simple rate that the curve implies for the index's own deposit, fixed on this day. */
    double forward(int fixingDay, Curve curve) {
        return periodFixedOn(fixingDay).forward(curve::factor);
    }

    @Override
    public String toString() {
        return name();
    }
}
