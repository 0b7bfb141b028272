package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The day count fractions of IR 4(7), and two of the market. A period includes its first day and excludes its last. */
public enum DayCount {
    /** 4(7)(a): always one. */
    ONE_ONE("1/1"),
    /** 4(7)(b). */
    ACTUAL_360("Actual/360", "ACT/360", "A/360"),
    /** 4(7)(c): a 31st counts as the 30th, and February is not lengthened. */
    THIRTY_E_360("30E/360"),
    /** 4(7)(d): a start on the 31st counts as the 30th; so does an end, if the start is a 30th or 31st. */
    THIRTY_360("30/360", "30/360 ISDA"),
    /** 4(7)(e), as we read it: the last day of every month counts as the 30th. */
    GERMAN_360("360/360 (German)", "360/360"),
    /** 4(7)(f): days in ordinary years over 365, and days in leap years over 366. Not the market's ACT/365F. */
    ACTUAL_365("Actual/365", "ACT/ACT", "ACT/ACT ISDA", "ACT/365", "Actual/Actual", "Actual/Actual ISDA"),
    /** 4(7)(g). */
    ACTUAL_FIXED_365("Actual/Fixed 365", "ACT/365F", "ACT/365 Fixed", "Actual/365 Fixed", "Actual/365F"),
    /** 4(7)(h), which is silent on a period that spans years. We split it as Actual/365 does. */
    GERMAN_365("365/365 (German)", "365/365"),
    /** 4(7)(i): whole years back from the end, and the other days over 365, or 366 if a 29 February is one. */
    ACTUAL_ACTUAL_AFB("Actual/Actual (AFB/FBF)", "ACT/ACT AFB", "Actual/Actual AFB"),
    /** As 360/360 (German), except that February is not lengthened where the leg ends. */
    THIRTY_E_360_ISDA("30E/360 ISDA"),
    /** A regular period counts for its months, whatever its days. A stub counts for its share of regular ones. */
    ACTUAL_ACTUAL_ICMA("ACT/ACT ICMA", "Actual/Actual ICMA", "ACT/ACT ISMA", "Actual/Actual ISMA");

    private static final Map<String, DayCount> BY_SPELLING = new HashMap<>();
    private static final Real[] DAYS_OVER_360 = new Real[400];

    static {
        for (DayCount dayCount : values()) {
            for (String spelling : dayCount.spellings.split("\\|", -1)) {
                BY_SPELLING.put(spelling, dayCount);
                BY_SPELLING.put(simplified(spelling), dayCount);
            }
        }
        for (int days = 0; days < DAYS_OVER_360.length; days++) {
            DAYS_OVER_360[days] = Real.ratio(days, 360);
        }
    }

    private final String contractName;
    private final String spellings;

    DayCount(String... names) {
        this.contractName = names[0];
        this.spellings = String.join("|", names);
    }

    /** By the contract's name or a market spelling, in any case. Warns of ACT/365, which many systems use otherwise. */
    public static DayCount named(String name, Warnings warnings) {
        DayCount dayCount = BY_SPELLING.get(name);
        if (dayCount == null) {
            dayCount = BY_SPELLING.get(simplified(name));
        }
        if (dayCount == null) {
            throw new Refusal(
                    TradeCode.UNKNOWN_DAY_COUNT,
                    "'" + name + "' is not a known day count. Use one of " + List.of(values()) + ".");
        }
        if (dayCount == ACTUAL_365 && simplified(name).equals("ACT/365")) {
            warnings.add(
                    TradeCode.ACT_365,
                    "ACT/365 is read as the contract's Actual/365, which divides days in leap years by 366."
                            + " For a fixed 365, write ACT/365F.");
        }
        return dayCount;
    }

    private static String simplified(String name) {
        StringBuilder kept = new StringBuilder(name.length());
        name.chars().filter(c -> c == '/' || Character.isLetterOrDigit(c)).forEach(kept::appendCodePoint);
        return kept.toString().toUpperCase(Locale.ROOT);
    }

    /** What a period's actual days are divided by, if its fraction is no more than that; else 0. */
    public int daysInYear() {
        return this == ACTUAL_360 ? 360 : this == ACTUAL_FIXED_365 ? 365 : 0;
    }

    public Real fraction(LocalDate start, LocalDate end) {
        return fraction(Days.of(start), Days.of(end));
    }

    /** Of a period of a leg, on whose other dates the market's two day counts depend. */
    public Real fraction(int start, int end, Schedule leg) {
        if (this == ACTUAL_ACTUAL_ICMA && leg.hasRegularMonths()) {
            return new RolledDates(leg, leg.periodEnds().frequency()).yearsOfRegularPeriods(start, end);
        }
        if (this == THIRTY_E_360_ISDA && end == leg.boundary(Days.of(leg.end()))) {
            return thirty(start, end, monthEndAs30(start), cutTo30(end));
        }
        return fraction(start, end);
    }

    public Real fraction(int start, int end) {
        return switch (this) {
            case ONE_ONE -> Real.ONE;
            case ACTUAL_360 -> over360(end - start);
            case THIRTY_E_360 -> thirty(start, end, cutTo30(start), cutTo30(end));
            case THIRTY_360 ->
                thirty(start, end, cutTo30(start), cutTo30(start) == 30 ? cutTo30(end) : Days.dayOfMonth(end));
            case GERMAN_360, THIRTY_E_360_ISDA -> thirty(start, end, monthEndAs30(start), monthEndAs30(end));
            case ACTUAL_365, GERMAN_365 -> splitByYear(start, end);
            case ACTUAL_FIXED_365 -> Real.ratio(end - start, 365);
            case ACTUAL_ACTUAL_AFB -> afb(start, end);
            case ACTUAL_ACTUAL_ICMA ->
                throw new Refusal(
                        TradeCode.UNSUPPORTED_TERM,
                        "day_count",
                        this + " needs periods that roll by a frequency in months. Use another day count.");
        };
    }

    private static Real over360(int days) {
        return days >= 0 && days < DAYS_OVER_360.length ? DAYS_OVER_360[days] : Real.ratio(days, 360);
    }

    private static Real thirty(int start, int end, int startNumber, int endNumber) {
        return over360(30 * (Days.month(end) - Days.month(start)) + endNumber - startNumber);
    }

    private static int cutTo30(int day) {
        return Math.min(Days.dayOfMonth(day), 30);
    }

    private static int monthEndAs30(int day) {
        return Days.dayOfMonth(day + 1) == 1 ? 30 : Days.dayOfMonth(day);
    }

    private static Real splitByYear(int start, int end) {
        long leapDays = 0;
        for (int year = Days.month(start) / 12; year <= Days.month(end) / 12; year++) {
            if (Days.yearLength(year) == 366) {
                leapDays += Math.min(end, Days.firstOfMonth(year * 12 + 12))
                        - Math.max(start, Days.firstOfMonth(year * 12));
            }
        }
        return Real.ratio((end - start - leapDays) * 366 + leapDays * 365, 365 * 366);
    }

    private static Real afb(int start, int end) {
        int years = 0;
        while (yearsBefore(end, years + 1) >= start) {
            years++;
        }
        int stubEnd = yearsBefore(end, years);
        int basis = includesLeapDay(start, stubEnd) ? 366 : 365;
        return Real.ratio((long) years * basis + stubEnd - start, basis);
    }

    private static int yearsBefore(int day, int years) {
        return Days.inMonth(Days.month(day) - 12 * years, Days.dayOfMonth(day));
    }

    private static boolean includesLeapDay(int start, int end) {
        for (int year = Days.month(start) / 12; year <= Days.month(end) / 12; year++) {
            int lastOfFebruary = Days.lastOfMonth(year * 12 + 1);
            if (Days.yearLength(year) == 366 && start <= lastOfFebruary && lastOfFebruary < end) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return contractName;
    }
}
