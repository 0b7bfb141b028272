package io.margrave.input.trade;

import static io.margrave.input.trade.LegTerm.ADJUST_PERIOD_ENDS;
import static io.margrave.input.trade.LegTerm.BUSINESS_DAY_CONVENTION;
import static io.margrave.input.trade.LegTerm.CALENDAR;
import static io.margrave.input.trade.LegTerm.END_DATE;
import static io.margrave.input.trade.LegTerm.FREQUENCY;
import static io.margrave.input.trade.LegTerm.PAYMENT_DATES;
import static io.margrave.input.trade.LegTerm.PAYMENT_LAG;
import static io.margrave.input.trade.LegTerm.PERIOD_ENDS;
import static io.margrave.input.trade.LegTerm.ROLL;
import static io.margrave.input.trade.LegTerm.START_DATE;
import static io.margrave.input.trade.LegTerm.STUB;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Convention;
import io.margrave.basics.Frequency;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Roll;
import io.margrave.basics.Schedule;
import io.margrave.basics.Stub;
import io.margrave.input.table.Row;
import io.margrave.trade.TradeDefaults;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a leg's dates (IR 4(11), 4(12)). */
final class ScheduleReader {
    /** A listed date may be the start or end date as adjusted, and so lie this far outside the term. */
    private static final int SLACK_DAYS = 7;

    private static final int LONGEST_LAG = 260;
    private static final Function<String, Frequency> FREQUENCIES = Frequency::named;

    private final Function<String, BusinessCalendar> calendars;

    ScheduleReader(Calendars calendars) {
        this.calendars = calendars::named;
    }

    Schedule read(LegTerms leg, TradeDefaults defaults) {
        LocalDate start = leg.required(START_DATE, Terms::date);
        LocalDate end = leg.required(END_DATE, Terms::date);
        if (!end.isAfter(start)) {
            throw leg.refusal(END_DATE, "is not after the start, " + start + ". Check both dates.");
        }
        Roll roll = leg.optional(ROLL, (row, column) -> row.keyword(column, Roll.class), Roll.SAME_DAY);
        Recurrence periodEnds = recurrence(leg, PERIOD_ENDS, FREQUENCY, start, end, roll);
        List<LocalDate> paymentDates = leg.has(PAYMENT_DATES) ? ordered(leg, PAYMENT_DATES) : List.of();
        if (!paymentDates.isEmpty() && !leg.has(PERIOD_ENDS) && !leg.has(FREQUENCY)) {
            // IR 4(11)(c): the Settlement Dates are then the Period End Dates.
            periodEnds = Recurrence.on(paymentDates);
            if (paymentDates.get(paymentDates.size() - 1).isBefore(end)) {
                paymentDates =
                        Stream.concat(paymentDates.stream(), Stream.of(end)).toList();
            }
        }
        if (!paymentDates.isEmpty() && paymentDates.get(0).isBefore(start.minusDays(SLACK_DAYS))) {
            throw leg.refusal(PAYMENT_DATES, "begins before the start, " + start + ". Check the dates.");
        }
        return new Schedule(
                start,
                end,
                periodEnds,
                roll,
                stub(leg, roll),
                leg.has(CALENDAR)
                        ? leg.required(CALENDAR, (row, column) -> row.parsed(column, calendars))
                        : defaults.calendar(),
                leg.optional(
                        BUSINESS_DAY_CONVENTION,
                        (row, column) -> row.keyword(column, Convention.class),
                        defaults.convention()),
                leg.optional(ADJUST_PERIOD_ENDS, Row::yesNo, true),
                paymentDates,
                paymentLag(leg, paymentDates));
    }

    /** Listed dates, if any, else the frequency. */
    static Recurrence recurrence(LegTerms leg, LegTerm dates, LegTerm step, LocalDate start, LocalDate end, Roll roll) {
        Frequency frequency = leg.optional(step, (row, column) -> row.parsed(column, FREQUENCIES));
        if (leg.lists(dates, step)) {
            List<LocalDate> listed = ordered(leg, dates);
            if (listed.get(0).isBefore(start.minusDays(SLACK_DAYS))
                    || listed.get(listed.size() - 1).isAfter(end.plusDays(SLACK_DAYS))) {
                throw leg.refusal(dates, "has a date outside the term, " + start + " to " + end + ". Check the dates.");
            }
            return Recurrence.on(listed);
        }
        if (frequency != null && frequency.days() > 0 && roll != Roll.SAME_DAY) {
            throw leg.refusal(step, "is not in months, as roll " + roll + " needs. List the dates instead.");
        }
        return frequency == null ? Recurrence.NONE : Recurrence.every(frequency);
    }

    private static List<LocalDate> ordered(LegTerms leg, LegTerm term) {
        List<LocalDate> dates = leg.required(term, (row, column) -> row.list(column, Terms::date));
        for (int i = 1; i < dates.size(); i++) {
            if (!dates.get(i).isAfter(dates.get(i - 1))) {
                throw leg.refusal(
                        term, "is out of order at " + dates.get(i) + ". List each date once, the earliest first.");
            }
        }
        return dates;
    }

    private static Stub stub(LegTerms leg, Roll roll) {
        Stub usual = roll == Roll.EURODOLLAR ? Stub.SHORT_FINAL : Stub.SHORT_INITIAL;
        Stub stub = leg.optional(STUB, (row, column) -> row.keyword(column, Stub.class), usual);
        if (roll == Roll.EURODOLLAR && stub != usual) {
            throw leg.refusal(
                    STUB,
                    "does not go with EURODOLLAR, which rolls forward from the start. Clear it, or list period_ends.");
        }
        return stub;
    }

    /** A lag is not read beside listed dates, and so is refused unless the other leg takes it. */
    private static int paymentLag(LegTerms leg, List<LocalDate> paymentDates) {
        return paymentDates.isEmpty()
                ? leg.optional(PAYMENT_LAG, (row, column) -> Terms.between(-LONGEST_LAG, LONGEST_LAG, row, column), 0)
                : 0;
    }
}
