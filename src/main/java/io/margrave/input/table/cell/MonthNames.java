package io.margrave.input.table.cell;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The words in a date, in English and Czech. Czech Excel shortens a month to its Roman numeral. */
final class MonthNames {
    private static final List<String> MONTHS = List.of(
            " january jan leden ledna led i ",
            " february feb unor unora uno ii ",
            " march mar brezen brezna bre iii ",
            " april apr duben dubna dub iv ",
            " may kveten kvetna kve v ",
            " june jun cerven cervna cvn vi ",
            " july jul cervenec cervence cvc vii ",
            " august aug srpen srpna srp viii ",
            " september sep sept zari zar ix ",
            " october oct rijen rijna rij x ",
            " november nov listopad listopadu lis xi ",
            " december dec prosinec prosince pro xii ");
    private static final String FILLERS = " st nd rd th of mon tue wed thu fri sat sun"
            + " monday tuesday wednesday thursday friday saturday sunday"
            + " pondeli utery streda ctvrtek patek sobota nedele ";

    private MonthNames() {}

    /** From 1 to 12, or -1. */
    static int number(String word) {
        String key = key(word);
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).contains(key)) {
                return month + 1;
            }
        }
        return -1;
    }

    /** A weekday or an ordinal's ending, which adds nothing to the date. */
    static boolean isFiller(String word) {
        return FILLERS.contains(key(word));
    }

    private static String key(String word) {
        StringBuilder key = new StringBuilder(" ");
        for (char c : Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                key.append(c);
            }
        }
        return key.append(' ').toString();
    }
}
