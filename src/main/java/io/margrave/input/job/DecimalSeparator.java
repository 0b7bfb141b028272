package io.margrave.input.job;

/** The mark before a number's decimals. The other mark may group its thousands. */
public enum DecimalSeparator {
    POINT('.'),
    COMMA(',');

    private final char mark;

    DecimalSeparator(char mark) {
        this.mark = mark;
    }

    public char mark() {
        return mark;
    }

    public DecimalSeparator other() {
        return this == POINT ? COMMA : POINT;
    }
}
