package io.margrave.report.format;

import java.util.regex.Pattern;

/**
 * Makes users' text safe to show. A control character can command a terminal, and a bidirectional one can turn the
 * digits beside it round. Each becomes the replacement character, so that the reader sees that something was there.
 */
public final class PlainText {
    /** Controls but tab and line ends, Unicode's Bidi_Control set, and what XML forbids. */
    private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x9F"
            + "\\u061C\\u200E\\u200F\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF\\p{Cs}]");

    private static final Pattern LAYOUT = Pattern.compile("[\\t\\r\\n]+");

    private PlainText() {}

    /** For a cell or a line: tabs and line ends become a space. */
    public static String line(String text) {
        return LAYOUT.matcher(lines(text)).replaceAll(" ");
    }

    /** For a whole page, whose tabs and line ends stay. */
    public static String lines(String text) {
        return UNSAFE.matcher(text).replaceAll("\uFFFD");
    }
}
