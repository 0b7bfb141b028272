package io.margrave.input.table.cell;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Keywords and codes, in any case and spacing. */
public final class Words {
    private static final int LONGEST_SHOWN = 60;
    private static final int CODE = 3;

    private Words() {}

    public static <E extends Enum<E>> E keyword(String text, Class<E> type) {
        String key = Spelling.key(text);
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (Spelling.key(constant.name()).equals(key)) {
                return constant;
            }
            names.add(constant.name());
        }
        throw new Refusal(
                FileCode.BAD_KEYWORD,
                quoted(text) + " is not known here. Use one of " + String.join(", ", names) + ".");
    }

    public static Boolean yesNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t", "1", "1.0", "ano", "a", "pravda" -> true;
            case "no", "n", "false", "f", "0", "0.0", "ne", "nepravda" -> false;
            default -> throw new Refusal(FileCode.BAD_KEYWORD, quoted(text) + " is neither yes nor no. Use YES or NO.");
        };
    }

    public static Currency currency(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        return switch (code) {
            case "KČ" -> Currency.CZK;
            case "€" -> Currency.EUR;
            default -> Currency.of(shortened(code));
        };
    }

    public static CurrencyPair pair(String text) {
        String codes = Spelling.key(text);
        if (codes.length() != 2 * CODE) {
            throw new Refusal(
                    MarketCode.BAD_PAIR, quoted(text) + " is not a currency pair. Write it as EUR/CZK or EURCZK.");
        }
        return new CurrencyPair(currency(codes.substring(0, CODE)), currency(codes.substring(CODE)));
    }

    /** The two-letter ISO 3166 code, from that or the three-letter one. ISO reserves EU for the Union. */
    public static String country(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        for (String country : Locale.getISOCountries()) {
            if (code.equals(country)
                    || (code.length() == CODE && code.equals(new Locale("", country).getISO3Country()))) {
                return country;
            }
        }
        if (!code.equals("EU")) {
            throw new Refusal(
                    FileCode.BAD_COUNTRY,
                    quoted(text) + " is not a country's ISO 3166 code. Use one such as CZ, DE or GB.");
        }
        return code;
    }

    /** A user's text for a message: in quotes, on one line, and not too long. */
    public static String quoted(String text) {
        return "'" + shortened(text) + "'";
    }

    /** The same without the quotes. */
    public static String shortened(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(LONGEST_SHOWN).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }

    /** Also takes off the no-break and zero-width spaces that {@link String#strip} leaves. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isSpace(char c) {
        return c < 0x80
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
