package io.margrave.basics;

/** Where the odd period goes. A long stub joins it to its neighbour. */
public enum Stub {
    SHORT_INITIAL,
    LONG_INITIAL,
    SHORT_FINAL,
    LONG_FINAL;

    boolean isFinal() {
        return this == SHORT_FINAL || this == LONG_FINAL;
    }

    boolean isLong() {
        return this == LONG_INITIAL || this == LONG_FINAL;
    }
}
