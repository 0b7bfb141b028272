package io.margrave.margin;

import io.margrave.basics.BusinessCalendar;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/**
 * The last day for a transfer of Margin (MA 2(2)).
 *
 * @param notice when the notice is received, in Prague time
 */
public record DueDate(LocalDateTime notice, Rule rule, LocalDate date) {
    private static final LocalTime CUT_OFF = LocalTime.of(11, 0);

    /** Which part of the clause gives the date. */
    public enum Rule {
        /** The agreed number of Business Days after the notice. */
        AGREED,
        /** Notice is received on a Business Day before 11:00: the next Business Day. */
        BEFORE_CUT_OFF,
        /** Otherwise: the second Business Day. */
        AFTER_CUT_OFF
    }

    static DueDate of(LocalDateTime notice, Agreement agreement) {
        BusinessCalendar calendar = agreement.calendar();
        LocalDate day = notice.toLocalDate();
        boolean businessDay = calendar.isBusinessDay(day);
        Integer agreed = agreement.transferDays();
        if (agreed != null) {
            // Even a same-day transfer has to wait for a Business Day.
            return new DueDate(notice, Rule.AGREED, calendar.shift(day, businessDay ? agreed : Math.max(agreed, 1)));
        }
        return businessDay && notice.toLocalTime().isBefore(CUT_OFF)
                ? new DueDate(notice, Rule.BEFORE_CUT_OFF, calendar.shift(day, 1))
                : new DueDate(notice, Rule.AFTER_CUT_OFF, calendar.shift(day, 2));
    }
}
