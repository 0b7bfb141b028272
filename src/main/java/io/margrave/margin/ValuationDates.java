package io.margrave.margin;

import io.margrave.basics.BusinessCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Set;

/** The dates on which Net Exposure is calculated (MA 1(3), "Valuation Date"). */
public sealed interface ValuationDates {

    boolean include(LocalDate date, BusinessCalendar calendar);

    /** Whether the date is a Valuation Date, and no later one falls in its month. */
    default boolean lastOfMonthIs(LocalDate date, BusinessCalendar calendar) {
        for (LocalDate later = date.plusDays(1); later.getMonth() == date.getMonth(); later = later.plusDays(1)) {
            if (include(later, calendar)) {
                return false;
            }
        }
        return include(date, calendar);
    }

    /** The last Business Day of the date's month. */
    static LocalDate monthEnd(LocalDate date, BusinessCalendar calendar) {
        return calendar.previousOrSame(date.with(TemporalAdjusters.lastDayOfMonth()));
    }

    /** Each Business Day: the rule failing agreement. */
    record Daily() implements ValuationDates {
        @Override
        public boolean include(LocalDate date, BusinessCalendar calendar) {
            return calendar.isBusinessDay(date);
        }
    }

    /** Days of the week. [reading] One that is a holiday moves to the next Business Day. */
    record Weekly(Set<DayOfWeek> days) implements ValuationDates {
        @Override
        public boolean include(LocalDate date, BusinessCalendar calendar) {
            if (!calendar.isBusinessDay(date)) {
                return false;
            }
            LocalDate businessDayBefore = calendar.shift(date, -1);
            for (LocalDate day = date; day.isAfter(businessDayBefore); day = day.minusDays(1)) {
                if (days.contains(day.getDayOfWeek())) {
                    return true;
                }
            }
            return false;
        }
    }

    /** [reading] The last Business Day of each month. */
    record MonthEnd() implements ValuationDates {
        @Override
        public boolean include(LocalDate date, BusinessCalendar calendar) {
            return date.equals(monthEnd(date, calendar));
        }
    }

    /** Exactly the dates agreed, Business Days or not. */
    record Listed(Set<LocalDate> dates) implements ValuationDates {
        @Override
        public boolean include(LocalDate date, BusinessCalendar calendar) {
            return dates.contains(date);
        }
    }
}
