package io.margrave.basics;

/** A party to the Master Agreement, seen from our side. */
public enum Party {
    US,
    THEM;

    public Party other() {
        return this == US ? THEM : US;
    }

    /** The sign of an amount in this party's favour. */
    public int sign() {
        return this == US ? 1 : -1;
    }
}
