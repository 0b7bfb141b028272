package io.margrave.input.publisher;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.cell.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Values as publishers write them. None of them groups thousands, so a comma is always the decimal mark. */
final class PublishedValues {
    private static final int LONGEST_NUMBER = 30;

    private static final Set<String> NO_RATE = Set.of(
            "", ".", "..", "...", "-", "--", "\u2013", "\u2014", "N/A", "#N/A", "NA", "N.A.", "ND", "N.D.", "NAN",
            "NULL");

    /** Far below any published place, and above the error of a number that was kept in four bytes. */
    private static final BigDecimal BINARY_NOISE = new BigDecimal("1E-6");

    private PublishedValues() {}

    static boolean isAbsent(String text) {
        return NO_RATE.contains(text.toUpperCase(Locale.ROOT));
    }

    /** A percentage that is published to so many places. With more, it may be somebody's own table of fractions. */
    static String toPlaces(String text, int places) {
        if (isAbsent(text) || number(text).scale() <= places) {
            return text;
        }
        BigDecimal rounded = number(text).setScale(places, RoundingMode.HALF_UP);
        if (rounded.subtract(number(text)).abs().compareTo(BINARY_NOISE) >= 0) {
            throw new Refusal(
                    FileCode.BAD_UNIT,
                    Words.quoted(text)
                            + " has more places than its publisher gives, so it may not be a percentage. If the"
                            + " table is your own, head its columns date and rate, and give its index in the job file.");
        }
        return rounded.toPlainString();
    }

    static BigDecimal number(String text) {
        try {
            if (text.length() <= LONGEST_NUMBER) {
                BigDecimal number = new BigDecimal(text.replace(',', '.').replace('\u2212', '-'));
                if (number.scale() >= 0 && number.scale() <= LONGEST_NUMBER) {
                    return number;
                }
            }
        } catch (NumberFormatException notANumber) {
            // Refused below.
        }
        throw damaged(Words.quoted(text) + " is not a number.");
    }

    /** The price of one unit, given that of 1, 100 or 1,000. */
    static BigDecimal perUnit(String price, String amount) {
        if (!amount.matches("10{0,6}")) {
            throw damaged(Words.quoted(amount) + " is not an amount such as 1, 100 or 1000.");
        }
        return number(price).movePointLeft(amount.length() - 1);
    }

    static boolean isCode(String text) {
        return text.length() == 3 && text.chars().allMatch(letter -> letter >= 'A' && letter <= 'Z');
    }

    /** Empty for a code that names nothing that can be paid. */
    static Optional<Currency> currency(String code) {
        if (!isCode(code)) {
            throw damaged(Words.quoted(code) + " is not a currency's code.");
        }
        try {
            return Optional.of(Currency.of(code));
        } catch (Refusal unitOfAccount) {
            return Optional.empty();
        }
    }

    static Refusal damaged(String finding) {
        return new Refusal(FileCode.DAMAGED_FILE, finding + " Fetch the file again, and use it as it comes.");
    }
}
