package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import java.time.LocalDate;
import java.util.Map;
import java.util.regex.Pattern;

/** Replies of the Czech National Bank's API: exchange rates, PRIBOR and CZEONIA. */
final class CnbJson implements PublisherLayout {
    private static final String START = "\\{\\s*\"(rates\"\\s*:\\s*\\[|pribs\"|czeoniaDaily\")";

    @Override
    public boolean recognises(Document document) {
        return document.head().startsWith("{")
                && Pattern.compile(START).matcher(document.head()).lookingAt();
    }

    @Override
    public void read(Document document, Rates rates) {
        Json.forEachInnerObject(document, (fields, line) -> rates.at(line, () -> read(fields, line, rates)));
    }

    private static void read(Map<String, String> fields, long line, Rates rates) {
        if (fields.values().stream().allMatch(String::isEmpty)) {
            return;
        }
        LocalDate date = rates.date(field(fields, "validFor"));
        if (fields.containsKey("currencyCode")) {
            Cnb.exchangeRate(
                    rates, line, date, field(fields, "amount"), field(fields, "currencyCode"), field(fields, "rate"));
        } else if (fields.containsKey("period")) {
            CnbPribor.fixing(rates, line, field(fields, "period"), date, field(fields, "pribor"));
        } else if (fields.containsKey("volumeInCZKmio")) {
            rates.fixing(line, "CZK-CZEONIA", date, field(fields, "rate"));
        } else {
            throw PublishedValues.damaged("The entry for " + date + " is not an exchange rate, PRIBOR or CZEONIA.");
        }
    }

    private static String field(Map<String, String> fields, String name) {
        String value = fields.get(name);
        if (value == null) {
            throw PublishedValues.damaged("An entry has no " + name + ".");
        }
        return value;
    }
}
