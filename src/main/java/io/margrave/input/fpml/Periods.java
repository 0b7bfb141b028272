package io.margrave.input.fpml;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A stream's {@code calculationPeriodDates}, worked out. Strata rolls the dates, since its schedule is FpML's. */
final class Periods {
    private static final int MOST_PERIODS = 5_000;

    private static final Map<String, StubConvention> STUBS = Map.of(
            "ShortInitial", StubConvention.SHORT_INITIAL,
            "LongInitial", StubConvention.LONG_INITIAL,
            "ShortFinal", StubConvention.SHORT_FINAL,
            "LongFinal", StubConvention.LONG_FINAL);

    private static final Map<String, Period> UNITS = Map.of(
            "D", Period.ofDays(1),
            "W", Period.ofWeeks(1),
            "M", Period.ofMonths(1),
            "Y", Period.ofMonths(12),
            "T", Period.ofDays(0));

    private final Term term;
    private final Frequency frequency;
    private final RollConvention roll;

    // The start of each period, and then the end of the last.
    private final List<LocalDate> unadjusted;
    private final List<LocalDate> adjusted;

    Periods(Term term, Dates dates) {
        this.term = term;
        Term step = term.get("calculationPeriodFrequency");
        frequency = frequency(step);
        roll = roll(step.get("rollConvention"));
        Term effective = term.find("relativeEffectiveDate").orElseGet(() -> term.get("effectiveDate"));
        Term termination = term.find("relativeTerminationDate").orElseGet(() -> term.get("terminationDate"));
        Dates.Adjustment adjustment = dates.adjustment(term.get("calculationPeriodDatesAdjustments"));
        String stub = term.find("stubPeriodType").map(Term::text).orElse("");
        LocalDate first = dates.unadjusted(effective).get(0);
        LocalDate last = dates.unadjusted(termination).get(0);
        unadjusted = new ArrayList<>(rolled(
                term.has("firstRegularPeriodStartDate") || stub.endsWith("Initial")
                        ? first
                        : rollDate(first, adjustment),
                term.has("lastRegularPeriodEndDate") || stub.endsWith("Final") ? last : rollDate(last, adjustment)));
        adjusted = new ArrayList<>(unadjusted.stream().map(adjustment::adjust).toList());
        adjusted.set(0, dates.adjusted(effective));
        adjusted.set(count(), dates.adjusted(termination));
        term.find("firstPeriodStartDate").ifPresent(start -> {
            unadjusted.set(0, start.get("unadjustedDate").date());
            adjusted.set(0, dates.adjusted(start));
        });
        for (int i = 0; i < count(); i++) {
            if (!end(i).isAfter(start(i))) {
                throw term.unsupported("has a period with no days, from " + start(i));
            }
        }
    }

    private static Frequency frequency(Term step) {
        int count = step.get("periodMultiplier").integer();
        if (count < 1 || count > 999) {
            throw step.invalid("is not from 1 to 999 days, weeks, months or years");
        }

        Period unit = step.get("period").oneOf(UNITS);
        return unit.isZero() ? Frequency.TERM : Frequency.of(unit.multipliedBy(count));
    }

    private static RollConvention roll(Term convention) {
        String name = convention.text();
        if (name.matches("[1-9]|[12]\\d|30")) {
            return RollConvention.ofDayOfMonth(convention.integer());
        }
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> day.name().substring(0, 3).equals(name))
                .findAny()
                .map(RollConvention::ofDayOfWeek)
                .orElseGet(() -> convention.oneOf(
                        Map.of("EOM", RollConventions.EOM, "IMM", RollConventions.IMM, "NONE", RollConventions.NONE)));
    }

    /** A start or end is often given as already adjusted, and so off its roll. */
    private LocalDate rollDate(LocalDate stated, Dates.Adjustment adjustment) {
        return roll.matches(stated)
                ? stated
                : stated.minusDays(Dates.SLACK_DAYS)
                        .datesUntil(stated.plusDays(Dates.SLACK_DAYS))
                        .filter(date ->
                                roll.matches(date) && adjustment.adjust(date).equals(stated))
                        .findFirst()
                        .orElse(stated);
    }

    private List<LocalDate> rolled(LocalDate start, LocalDate end) {
        PeriodicSchedule.Builder schedule = PeriodicSchedule.builder()
                .startDate(start)
                .endDate(end)
                .frequency(frequency)
                .rollConvention(roll)
                .businessDayAdjustment(BusinessDayAdjustment.NONE);
        term.find("firstRegularPeriodStartDate").map(Term::date).ifPresent(schedule::firstRegularStartDate);
        term.find("lastRegularPeriodEndDate").map(Term::date).ifPresent(schedule::lastRegularEndDate);
        term.find("stubPeriodType").map(type -> type.oneOf(STUBS)).ifPresent(schedule::stubConvention);
        List<LocalDate> dates;
        try {
            dates = schedule.build().createUnadjustedDates(ReferenceData.minimal());
        } catch (IllegalArgumentException contradiction) {
            throw term.invalid("gives no schedule: " + contradiction.getMessage());
        }
        if (dates.size() > MOST_PERIODS) {
            throw term.unsupported("has more than the limit of " + MOST_PERIODS + " periods");
        }
        // Strata takes EOM as a mere preference.
        if (!dates.subList(1, dates.size() - 1).stream().allMatch(roll::matches)) {
            throw term.invalid("has dates that do not fit its rollConvention");
        }
        return dates;
    }

    Term term() {
        return term;
    }

    int count() {
        return unadjusted.size() - 1;
    }

    LocalDate start(int period) {
        return adjusted.get(period);
    }

    LocalDate end(int period) {
        return adjusted.get(period + 1);
    }

    List<LocalDate> starts() {
        return adjusted.subList(0, count());
    }

    /** Of the count of periods, the last one's end. */
    LocalDate unadjustedStart(int period) {
        return unadjusted.get(period);
    }

    /** Puts the rule by which the dates roll, for a day count that measures by regular periods. */
    void putRule(TradeCells cells) {
        int first = isRegular(0) ? 0 : 1;
        int last = isRegular(count() - 1) ? count() : count() - 1;
        if (!frequency.isMonthBased() || roll.equals(RollConventions.NONE) || first > last) {
            throw term.unsupported("has no regular months for its day count to measure by");
        }
        cells.put("start_date", unadjusted.get(0))
                .put("end_date", unadjusted.get(count()))
                .put("frequency", frequency.getPeriod().toTotalMonths() + "M")
                .put(
                        "roll",
                        term.get("calculationPeriodFrequency")
                                .get("rollConvention")
                                .text())
                .put("first_regular_date", unadjusted.get(first))
                .put("last_regular_date", unadjusted.get(last))
                .put("adjust_period_ends", isAdjusted() ? "YES" : "NO");
    }

    /** Whether adjustment moves any date. */
    boolean isAdjusted() {
        return !adjusted.equals(unadjusted);
    }

    /** The number of periods before this date, which must be the start or end of one, adjusted or not. */
    int before(Term date) {
        int found = unadjusted.contains(date.date()) ? unadjusted.indexOf(date.date()) : adjusted.indexOf(date.date());
        if (found < 0) {
            throw date.unsupported("is " + date.date() + ", on which no period starts or ends");
        }
        return found;
    }

    boolean isRegular(int period) {
        return frequency.isTerm()
                || (roll.matches(unadjusted.get(period))
                        && roll.next(unadjusted.get(period), frequency).equals(unadjusted.get(period + 1)));
    }

    /** How many periods make one of that frequency. */
    int periodsIn(Term longer) {
        Frequency other = frequency(longer);
        return other.isTerm() ? count() : divide(other, frequency, longer);
    }

    /** The unadjusted dates strictly inside a period, if that frequency is shorter than its own. */
    List<LocalDate> inside(int period, Term shorter) {
        Frequency step = frequency(shorter);
        List<LocalDate> dates = new ArrayList<>();
        if (!step.equals(frequency)) {
            if (!step.isMonthBased() || !isRegular(period) || roll.equals(RollConventions.NONE)) {
                throw shorter.unsupported(
                        "differs from the periods' frequency, and is not whole months of regular periods");
            }
            for (int left = divide(frequency, step, shorter); left > 1; left--) {
                dates.add(roll.next(dates.isEmpty() ? unadjusted.get(period) : dates.get(dates.size() - 1), step));
            }
        }
        return dates;
    }

    private static int divide(Frequency longer, Frequency shorter, Term blamed) {
        try {
            return longer.exactDivide(shorter);
        } catch (IllegalArgumentException notWhole) {
            throw blamed.unsupported("does not fit the periods: " + longer + " is not a whole number of " + shorter);
        }
    }
}
