package io.margrave.input.table.form;

import java.util.Arrays;

/** Finds a cell's text between the spaces around it, before its encoding is known. */
final class Padding {
    private static final byte CODE_PAGE_NO_BREAK_SPACE = (byte) 0xA0;

    /** In UTF-8: the no-break space, the narrow one, the zero-width one, and a byte-order mark. */
    private static final byte[][] WIDE_SPACES = {
        {(byte) 0xC2, (byte) 0xA0},
        {(byte) 0xE2, (byte) 0x80, (byte) 0xAF},
        {(byte) 0xE2, (byte) 0x80, (byte) 0x8B},
        {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF}
    };

    private Padding() {}

    static int start(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] <= ' ') {
            int width =
                    isSpace(bytes[at]) || bytes[at] == CODE_PAGE_NO_BREAK_SPACE ? 1 : wideSpace(bytes, at, to, true);
            if (width == 0) {
                break;
            }
            at += width;
        }
        return at;
    }

    static int end(byte[] bytes, int from, int to) {
        int at = to;
        while (at > from && bytes[at - 1] <= ' ') {
            // After another high byte, 0xA0 may be the end of a letter: it is in the UTF-8 of Š.
            boolean lone = bytes[at - 1] == CODE_PAGE_NO_BREAK_SPACE && at - 2 >= from && bytes[at - 2] >= 0;
            int width = isSpace(bytes[at - 1]) || lone ? 1 : wideSpace(bytes, from, at, false);
            if (width == 0) {
                break;
            }
            at -= width;
        }
        return at;
    }

    /** 0x1A is the mark with which DOS programs end a file. */
    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r') || b == 0x1A;
    }

    private static int wideSpace(byte[] bytes, int from, int to, boolean leading) {
        for (byte[] space : WIDE_SPACES) {
            int at = leading ? from : to - space.length;
            if (to - from >= space.length && Arrays.equals(bytes, at, at + space.length, space, 0, space.length)) {
                return space.length;
            }
        }
        return 0;
    }
}
