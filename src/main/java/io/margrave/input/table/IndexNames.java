package io.margrave.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Spells an index's name our way. Whether there is such an index is for the market to say. */
public final class IndexNames {
    private static final Map<String, String> CURRENCY_BY_FAMILY = Map.ofEntries(
            Map.entry("PRIBOR", "CZK"),
            Map.entry("CZEONIA", "CZK"),
            Map.entry("EURIBOR", "EUR"),
            Map.entry("ESTR", "EUR"),
            Map.entry("EONIA", "EUR"),
            Map.entry("SOFR", "USD"),
            Map.entry("SONIA", "GBP"),
            Map.entry("SARON", "CHF"),
            Map.entry("TONAR", "JPY"),
            Map.entry("WIBOR", "PLN"),
            Map.entry("BUBOR", "HUF"),
            Map.entry("STIBOR", "SEK"),
            Map.entry("NIBOR", "NOK"),
            Map.entry("CIBOR", "DKK"));
    private static final Map<String, String> SYNONYMS =
            Map.of("€STR", "ESTR", "ESTER", "ESTR", "EUROSTR", "ESTR", "1Y", "12M");

    private IndexNames() {}

    /** {@code PRIBOR 3M}, {@code 3m Pribor} and {@code pribor3m} are all {@code CZK-PRIBOR-3M}. A currency stays itself. */
    public static String canonical(String name) {
        List<String> words = new ArrayList<>();
        for (String word : name.toUpperCase(Locale.ROOT).split("[\\h_\\p{Pd}]+|(?<=BOR)(?=\\d)", -1)) {
            if (!word.isEmpty()) {
                words.add(SYNONYMS.getOrDefault(word, word));
            }
        }
        if (words.size() > 1 && Character.isDigit(words.get(0).charAt(0))) {
            words.add(words.remove(0));
        }
        String currency = words.isEmpty() ? null : CURRENCY_BY_FAMILY.get(words.get(0));
        if (currency != null) {
            words.add(0, currency);
        }
        return String.join("-", words);
    }
}
