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
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** FpML's ways to give a date: adjustable, or so many days from another. */
record Dates(Calendars calendars) {
    private static final int LONGEST_OFFSET = 366;

    private static final Map<String, Convention> CONVENTIONS = Map.of(
            "FOLLOWING", Convention.FOLLOWING,
            "MODFOLLOWING", Convention.MODIFIED_FOLLOWING,
            "PRECEDING", Convention.PRECEDING,
            "MODPRECEDING", Convention.MODIFIED_PRECEDING,
            "NEAREST", Convention.NEAREST,
            "NONE", Convention.NO_ADJUST,
            "NotApplicable", Convention.NO_ADJUST);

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

    /** An adjustable date, bare or inside {@code adjustableDate}. */
    LocalDate adjusted(Term term) {
        Term date = term.find("adjustableDate").orElse(term);
        if (!date.has("unadjustedDate") && date.has("adjustedDate")) {
            return date.skip("dateAdjustments").get("adjustedDate").date();
        }
        LocalDate unadjusted = date.get("unadjustedDate").date();
        LocalDate adjusted = adjustmentOf(date).adjust(unadjusted);
        date.find("adjustedDate").ifPresent(stated -> requireSame(stated, adjusted));
        return adjusted;
    }

    Adjustment adjustmentOf(Term adjustableDate) {
        return adjustment(adjustableDate
                .find("dateAdjustmentsReference")
                .map(Term::target)
                .orElseGet(() -> adjustableDate.get("dateAdjustments")));
    }

    /** Moves a date by an offset, and then adjusts it. */
    UnaryOperator<LocalDate> offset(Term offset, Adjustment adjustment) {
        int days = days(offset);
        boolean business = offset.find("dayType")
                .map(type -> type.oneOf(Map.of("Business", true, "Calendar", false)))
                .orElse(false);
        if (business && days != 0 && adjustment.calendar().equals(none().calendar())) {
            throw offset.invalid("is in Business Days, but no business centre is named");
        }
        return date -> adjustment.adjust(business ? adjustment.calendar().shift(date, days) : date.plusDays(days));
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
