package io.margrave.report.format;

import java.util.regex.Pattern;

/**
 * Makes users' text safe to show. A control character can command a terminal, and a bidirectional one can turn the
 * digits beside it round. Each becomes the replacement character, so that the reader sees that something was there.
 */
public final class PlainText {
    private static final Pattern LAYOUT = Pattern.compile("[\\t\\r\\n]+");

    private PlainText() {}

    /** For a cell or a line: tabs and line ends become a space. */
    public static String line(String text) {
        return LAYOUT.matcher(lines(text)).replaceAll(" ");
    }

    /** For a whole page, whose tabs and line ends stay. */
    public static String lines(String text) {
        char[] safe = text.toCharArray();
        for (int i = 0; i < safe.length; i++) {
            if (i + 1 < safe.length && Character.isSurrogatePair(safe[i], safe[i + 1])) {
                i++;
            } else if (isUnsafe(safe[i])) {
                safe[i] = '\uFFFD';
            }
        }
        return new String(safe);
    }

    /** Controls but tab and line ends, Unicode's Bidi_Control set, and what XML forbids. */
    private static boolean isUnsafe(char c) {
        if (c < 0xA0) {
            return Character.isISOControl(c) && c != '\t' && c != '\n' && c != '\r';
        }
        return c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c >= 0xFFFE
                || Character.isSurrogate(c);
    }
}
