package io.margrave.input.fpml;

import com.opengamma.strata.basics.date.HolidayCalendarIds;
import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Convention;
import io.margrave.basics.Days;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.cell.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** FpML's ways to give a date: adjustable, or so many days from another. */
record Dates(Calendars calendars, int referencesFollowed) {
    private static final int LONGEST_OFFSET = 366;
    private static final int MOST_REFERENCES = 6;

    /** How far adjustment may move a date. */
    static final int SLACK_DAYS = 6;

    /** Elements that stand for the dates of one of these children. */
    private static final String[] HOLDERS = {
        "adjustableDate", "adjustableDates", "relativeDate", "relativeDates", "expirationDate", "bermudaExerciseDates"
    };

    private static final Map<String, Convention> CONVENTIONS = Map.of(
            "FOLLOWING", Convention.FOLLOWING,
            "MODFOLLOWING", Convention.MODIFIED_FOLLOWING,
            "PRECEDING", Convention.PRECEDING,
            "MODPRECEDING", Convention.MODIFIED_PRECEDING,
            "NEAREST", Convention.NEAREST,
            "NONE", Convention.NO_ADJUST,
            "NotApplicable", Convention.NO_ADJUST);

    Dates(Calendars calendars) {
        this(calendars, 0);
    }

    /** A business day convention, and the centres that it and any offset in Business Days go by. */
    record Adjustment(Convention convention, BusinessCalendar calendar) {

        LocalDate adjust(LocalDate date) {
            return Days.date(convention.adjust(Days.of(date), calendar));
        }
    }

    Adjustment adjustment(Term adjustments) {
        Convention convention = adjustments.get("businessDayConvention").oneOf(CONVENTIONS);
        boolean needsCentres = convention != Convention.NO_ADJUST
                || adjustments.has("businessCenters")
                || adjustments.has("businessCentersReference");
        return new Adjustment(convention, needsCentres ? calendar(adjustments) : none().calendar());
    }

    Adjustment none() {
        return new Adjustment(Convention.NO_ADJUST, calendars.of(HolidayCalendarIds.NO_HOLIDAYS));
    }

    BusinessCalendar weekdays() {
        return calendars.of(HolidayCalendarIds.SAT_SUN);
    }

    BusinessCalendar calendar(Term parent) {
        Term centres = parent.find("businessCentersReference")
                .map(Term::target)
                .orElseGet(() -> parent.get("businessCenters"));
        centres.get("businessCenter");
        String names = centres.all("businessCenter").stream().map(Term::text).collect(Collectors.joining("+"));
        try {
            return calendars.named(names);
        } catch (Refusal unknown) {
            throw centres.unsupported("names a centre whose holidays are not known, among " + Words.quoted(names));
        }
    }

    /** The one date that an element stands for. */
    LocalDate adjusted(Term term) {
        List<LocalDate> dates = all(term);
        if (dates.size() != 1) {
            throw term.unsupported("is " + dates.size() + " dates, not one");
        }
        return dates.get(0);
    }

    /** The adjusted dates that an element stands for, however it gives them. */
    List<LocalDate> all(Term term) {
        if (term.isLeaf()) {
            return List.of(term.date());
        }
        if (term.name().equals("calculationPeriodDates")) {
            return new Periods(term, this).starts();
        }
        if (term.name().equals("paymentDates")) {
            return Payments.of(
                            term,
                            new Periods(
                                    term.get("calculationPeriodDatesReference").target(), this),
                            this)
                    .dates();
        }
        Optional<Term> held = term.findAny(HOLDERS);
        if (held.isPresent()) {
            return all(held.get());
        }
        List<Term> stated = term.all("adjustedDate");
        if (!stated.isEmpty() && !term.has("unadjustedDate") && !term.has("dateRelativeTo")) {
            term.skip("dateAdjustments");
            return stated.stream().map(Term::date).toList();
        }
        Adjustment adjustment = term.has("dateRelativeTo")
                ? term.find("relativeDateAdjustments").map(this::adjustment).orElseGet(() -> adjustment(term))
                : adjustment(term.find("dateAdjustmentsReference")
                        .map(Term::target)
                        .orElseGet(() -> term.get("dateAdjustments")));
        List<LocalDate> dates =
                unadjusted(term).stream().map(adjustment::adjust).toList();
        for (int i = 0; i < stated.size(); i++) {
            requireSame(stated.get(i), dates.get(Math.min(i, dates.size() - 1)));
        }
        return dates;
    }

    /** Of adjustable or relative dates: at least one. */
    List<LocalDate> unadjusted(Term term) {
        if (!term.has("dateRelativeTo")) {
            term.get("unadjustedDate");
            return term.all("unadjustedDate").stream().map(Term::date).toList();
        }
        if (referencesFollowed == MOST_REFERENCES) {
            throw term.invalid("is relative to dates that lead in a circle");
        }
        List<LocalDate> anchors = new Dates(calendars, referencesFollowed + 1)
                .all(term.get("dateRelativeTo").target());
        UnaryOperator<LocalDate> move =
                term.has("relativeDateAdjustments") ? offset(term) : move(term, adjustment(term));
        return bounded(anchors, term).stream().map(move).toList();
    }

    private static List<LocalDate> bounded(List<LocalDate> anchors, Term relative) {
        if (!relative.has("scheduleBounds")) {
            return anchors;
        }
        Term bounds = relative.get("scheduleBounds");
        int first = place(bounds.get("unadjustedFirstDate"), anchors);
        int last = place(bounds.get("unadjustedLastDate"), anchors);
        int step = relative.find("periodSkip").map(Term::integer).orElse(1);
        if (step < 1 || last < first) {
            throw bounds.invalid("leaves no date");
        }
        return IntStream.iterate(first, i -> i <= last, i -> i + step)
                .mapToObj(anchors::get)
                .toList();
    }

    private static int place(Term bound, List<LocalDate> anchors) {
        return IntStream.range(0, anchors.size())
                .filter(i -> Math.abs(ChronoUnit.DAYS.between(anchors.get(i), bound.date())) <= SLACK_DAYS)
                .findFirst()
                .orElseThrow(() -> bound.unsupported("is none of the dates that it bounds"));
    }

    /** Moves a date by an offset, and then adjusts it. */
    UnaryOperator<LocalDate> offset(Term offset, Adjustment adjustment) {
        UnaryOperator<LocalDate> move = move(offset, adjustment);
        return date -> adjustment.adjust(move.apply(date));
    }

    private UnaryOperator<LocalDate> move(Term offset, Adjustment adjustment) {
        if (!offset.get("period").text().equals("D")) {
            ChronoUnit unit = offset.get("period")
                    .oneOf(Map.of("W", ChronoUnit.WEEKS, "M", ChronoUnit.MONTHS, "Y", ChronoUnit.YEARS));
            int count = offset.get("periodMultiplier").integer();
            return date -> Days.requireCovered(date.plus(count, unit));
        }
        int days = days(offset);
        boolean business = offset.find("dayType")
                .map(type -> type.oneOf(Map.of("Business", true, "Calendar", false)))
                .orElse(false);
        if (business && days != 0 && adjustment.calendar().equals(none().calendar())) {
            throw offset.invalid("is in Business Days, but no business centre is named");
        }
        return date -> business ? adjustment.calendar().shift(date, days) : date.plusDays(days);
    }

    /** An offset that has its own adjustment. The caller checks {@code dateRelativeTo}. */
    UnaryOperator<LocalDate> offset(Term relativeDate) {
        return offset(relativeDate, adjustment(relativeDate));
    }

    static int days(Term offset) {
        offset.get("period").require("D");
        int days = offset.get("periodMultiplier").integer();
        if (Math.abs(days) > LONGEST_OFFSET) {
            throw offset.unsupported("is more than a year");
        }
        return days;
    }

    /** For a date that the document states beside the terms that give it. */
    static void requireSame(Term stated, LocalDate workedOut) {
        if (!stated.date().equals(workedOut)) {
            throw new Refusal(
                    TradeCode.BAD_FPML,
                    stated + " is " + stated.date() + ", but the terms give " + workedOut
                            + ". If a holiday is the cause, add it to holidays; else have the confirmation mended.");
        }
    }
}
