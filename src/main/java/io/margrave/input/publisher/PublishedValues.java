package io.margrave.input.publisher;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DateOrder;
import io.margrave.input.table.cell.DateText;
import io.margrave.input.table.cell.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values as publishers write them. None of them groups thousands, so a comma is always the decimal mark. */
final class PublishedValues {
    private static final int LONGEST_NUMBER = 30;

    private PublishedValues() {}

    static boolean isAbsent(String text) {
        return text.isEmpty()
                || text.equals("N/A")
                || text.equals(".")
                || text.equals("-")
                || text.equals("NaN")
                || text.equals("NA");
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

    /** The order is for a date that does not show its own. */
    static LocalDate date(String text, @Nullable DateOrder otherwise) {
        DateText written = DateText.parse(text);
        DateOrder evident = written == null ? null : written.evidentOrder();
        DateOrder order = evident != null ? evident : otherwise;
        if (written != null && order == null) {
            throw new Refusal(
                    FileCode.AMBIGUOUS_DATE,
                    Words.quoted(text) + " is not the publisher's way to write a date. Use the file as"
                            + " it was downloaded, or set 'date-format' for it in the job file.");
        }
        LocalDate date = written == null || order == null ? null : written.in(order);
        if (date == null) {
            throw damaged(Words.quoted(text) + " is not a date.");
        }
        return date;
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
