package io.margrave.input.trade;

import static io.margrave.input.trade.LegTerm.ADJUST_PERIOD_ENDS;
import static io.margrave.input.trade.LegTerm.BUSINESS_DAY_CONVENTION;
import static io.margrave.input.trade.LegTerm.CALENDAR;
import static io.margrave.input.trade.LegTerm.END_DATE;
import static io.margrave.input.trade.LegTerm.FIRST_REGULAR_DATE;
import static io.margrave.input.trade.LegTerm.FREQUENCY;
import static io.margrave.input.trade.LegTerm.LAST_REGULAR_DATE;
import static io.margrave.input.trade.LegTerm.PAYMENT_DATES;
import static io.margrave.input.trade.LegTerm.PAYMENT_LAG;
import static io.margrave.input.trade.LegTerm.PERIOD_ENDS;
import static io.margrave.input.trade.LegTerm.ROLL;
import static io.margrave.input.trade.LegTerm.START_DATE;
import static io.margrave.input.trade.LegTerm.STUB;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Convention;
import io.margrave.basics.Days;
import io.margrave.basics.Frequency;
import io.margrave.basics.Recurrence;
import io.margrave.basics.RegularPeriods;
import io.margrave.basics.Roll;
import io.margrave.basics.Schedule;
import io.margrave.basics.Stub;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.trade.TradeDefaults;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a leg's dates (IR 4(11), 4(12)). */
final class ScheduleReader {
    /** A payment date may be the start as adjusted, and so lie this far before it. */
    private static final int SLACK_DAYS = 7;

    private static final int LONGEST_LAG = 260;
    private static final Function<String, Frequency> FREQUENCIES = Frequency::named;

    private final Function<String, BusinessCalendar> calendars;

    ScheduleReader(Calendars calendars) {
        this.calendars = calendars::named;
    }

    Schedule read(LegTerms leg, TradeDefaults defaults) {
        LocalDate start =
                leg.required(START_DATE, Terms::date, first -> first.schedule().start());
        LocalDate end =
                leg.required(END_DATE, Terms::date, first -> first.schedule().end());
        if (!end.isAfter(start)) {
            throw leg.refusal(END_DATE, "is not after the start, " + start + ". Check both dates.");
        }
        int rollDay = leg.optional(ROLL, ScheduleReader::rollDay, 0);
        Roll roll = rollDay > 0
                ? Roll.SAME_DAY
                : leg.optional(ROLL, (row, column) -> row.keyword(column, Roll.class), Roll.SAME_DAY);
        Recurrence periodEnds = recurrence(leg, PERIOD_ENDS, FREQUENCY, roll != Roll.SAME_DAY || rollDay > 0);
        List<LocalDate> paymentDates = leg.has(PAYMENT_DATES)
                ? leg.required(PAYMENT_DATES, (row, column) -> Terms.orderedDates(row, column, leg.has(PERIOD_ENDS)))
                : List.of();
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
        Schedule schedule = new Schedule(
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
                paymentLag(leg, paymentDates),
                regular(leg, rollDay, !periodEnds.frequency().isTerm() && roll != Roll.EURODOLLAR, start, end));
        if (leg.has(PERIOD_ENDS)) {
            requireInTerm(leg, PERIOD_ENDS, periodEnds, schedule);
        }
        return schedule;
    }

    /** Compounding or reset dates: those listed, if any, else the frequency. */
    static Recurrence recurrence(LegTerms leg, LegTerm dates, LegTerm step, Schedule schedule) {
        Recurrence recurrence = recurrence(
                leg,
                dates,
                step,
                schedule.roll() != Roll.SAME_DAY || schedule.regular().rollDay() > 0);
        requireInTerm(leg, dates, recurrence, schedule);
        return recurrence;
    }

    private static Recurrence recurrence(LegTerms leg, LegTerm dates, LegTerm step, boolean rollsInMonths) {
        Frequency frequency = leg.optional(step, (row, column) -> row.parsed(column, FREQUENCIES));
        if (leg.lists(dates, step)) {
            return Recurrence.on(leg.required(dates, Terms::orderedDates));
        }
        if (frequency != null && frequency.days() > 0 && rollsInMonths) {
            throw leg.refusal(
                    step,
                    "is not in months, as roll " + leg.required(ROLL, Row::text) + " needs. List the dates instead.");
        }
        return frequency == null ? Recurrence.NONE : Recurrence.every(frequency);
    }

    /** A date outside the term has no effect, so it must be the start or the end in another form. */
    private static void requireInTerm(LegTerms leg, LegTerm term, Recurrence dates, Schedule schedule) {
        for (LocalDate date : dates.listed()) {
            LocalDate nearest = date.isBefore(schedule.start())
                    ? schedule.start()
                    : date.isAfter(schedule.end()) ? schedule.end() : date;
            if (schedule.adjusted(Days.of(date)) != schedule.adjusted(Days.of(nearest))) {
                throw leg.refusal(
                        term,
                        "has a date outside the term, " + schedule.start() + " to " + schedule.end()
                                + ". Check the dates.");
            }
        }
    }

    /** The day of the month that {@code roll} gives as a number, else 0. */
    private static int rollDay(Row row, Column column) {
        return Character.isDigit(row.text(column).charAt(0)) ? Terms.between(1, 31, row, column) : 0;
    }

    /** Regular dates are read only where periods roll from an anchor, and so are refused unless the other leg takes them. */
    private static RegularPeriods regular(LegTerms leg, int rollDay, boolean anchored, LocalDate start, LocalDate end) {
        LocalDate first = anchored ? leg.optional(FIRST_REGULAR_DATE, Terms::date) : null;
        LocalDate last = anchored ? leg.optional(LAST_REGULAR_DATE, Terms::date) : null;
        if (first != null && (first.isBefore(start) || first.isAfter(end))) {
            throw leg.refusal(
                    FIRST_REGULAR_DATE, "is outside the term, " + start + " to " + end + ". Check the dates.");
        }
        LocalDate earliest = first == null ? start : first;
        if (last != null && (last.isBefore(earliest) || last.isAfter(end))) {
            throw leg.refusal(LAST_REGULAR_DATE, "is not from " + earliest + " to " + end + ". Check the dates.");
        }
        return rollDay == 0 && first == null && last == null
                ? RegularPeriods.UNSTATED
                : new RegularPeriods(rollDay, first, last);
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
