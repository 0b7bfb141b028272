package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.util.Locale;

/** The step between rolled dates: so many months, or so many days, or, with neither, the whole term. */
public record Frequency(int months, int days) {
    public static final Frequency TERM = new Frequency(0, 0);

    private static final int MOST_DIGITS = 3;

    public static Frequency ofMonths(int months) {
        return new Frequency(months, 0);
    }

    /** Reads {@code 3M}, {@code 1Y}, {@code 2W}, {@code 28D}, {@code TERM}, or a word such as {@code quarterly}. */
    public static Frequency named(String name) {
        int count = 0;
        int digits = 0;
        while (digits < Math.min(name.length(), MOST_DIGITS)
                && name.charAt(digits) >= '0'
                && name.charAt(digits) <= '9') {
            count = count * 10 + name.charAt(digits++) - '0';
        }
        if (count == 0
                || !name.regionMatches(digits, "  ", 0, Math.max(0, name.length() - digits - 1))
                || digits == name.length()) {
            return inWords(name);
        }
        return switch (name.charAt(name.length() - 1)) {
            case 'D', 'd' -> new Frequency(0, count);
            case 'W', 'w' -> new Frequency(0, 7 * count);
            case 'M', 'm' -> ofMonths(count);
            case 'Y', 'y' -> ofMonths(12 * count);
            default -> inWords(name);
        };
    }

    private static Frequency inWords(String name) {
        return switch (name.toUpperCase(Locale.ROOT)
                .replace("-", "")
                .replace(" ", "")
                .replace("_", "")) {
            case "TERM", "1T" -> TERM;
            case "WEEKLY" -> new Frequency(0, 7);
            case "MONTHLY" -> ofMonths(1);
            case "QUARTERLY" -> ofMonths(3);
            case "SEMIANNUAL", "SEMIANNUALLY", "HALFYEARLY" -> ofMonths(6);
            case "ANNUAL", "ANNUALLY", "YEARLY" -> ofMonths(12);
            default ->
                throw new Refusal(
                        TradeCode.BAD_FREQUENCY,
                        "'" + name + "' is not a frequency. Write it like 1W, 3M, 1Y or TERM.");
        };
    }

    public boolean isTerm() {
        return months == 0 && days == 0;
    }

    @Override
    public String toString() {
        return isTerm() ? "TERM" : months > 0 ? months + "M" : days + "D";
    }
}
