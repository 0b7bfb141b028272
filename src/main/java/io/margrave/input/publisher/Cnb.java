package io.margrave.input.publisher;

import java.time.LocalDate;
import java.util.List;

/** What the Czech National Bank's layouts share. */
final class Cnb {

    private Cnb() {}

    /** Its rates are CZK for 1, 100 or 1,000 units. */
    static void exchangeRate(Rates rates, long line, LocalDate date, String amount, String code, String price) {
        if (!Published.isAbsent(price)) {
            rates.exchangeRate(line, "CNB", date, code, "CZK", Published.perUnit(price, amount));
        }
    }

    /** A day's list begins with its date, and may add its number in the year: {@code 30.05.2025 #103}. */
    static LocalDate dateOfList(List<String> title, Rates rates) {
        String text = Lines.cell(title, 0);
        return rates.date(
                text.contains("#") ? text.substring(0, text.indexOf('#')).strip() : text);
    }

    /** Whether the record has only its first cell filled. */
    static boolean isTitle(List<String> cells) {
        return !cells.isEmpty() && String.join("", cells).equals(cells.get(0));
    }
}
