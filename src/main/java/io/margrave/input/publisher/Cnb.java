package io.margrave.input.publisher;

import io.margrave.input.table.cell.DateText;
import java.time.LocalDate;
import java.util.List;

/** What the Czech National Bank's layouts share. */
final class Cnb {

    private Cnb() {}

    /** Its rates are CZK for 1, 100 or 1,000 units. */
    static void exchangeRate(Rates rates, long line, LocalDate date, String amount, String code, String price) {
        if (!PublishedValues.isAbsent(price)) {
            rates.exchangeRate(line, "CNB", date, code, "CZK", PublishedValues.perUnit(price, amount));
        }
    }

    static LocalDate dateOfList(List<String> title, Rates rates) {
        return rates.date(dateText(title));
    }

    /** Whether the record is a list's date alone. */
    static boolean isTitle(List<String> cells) {
        return String.join("", cells).equals(Lines.cell(cells, 0)) && DateText.parse(dateText(cells)) != null;
    }

    /** The list's number in the year may follow: {@code 30.05.2025 #103}. */
    private static String dateText(List<String> title) {
        return Lines.cell(title, 0).split("#", -1)[0].strip();
    }
}
