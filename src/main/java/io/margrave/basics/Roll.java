package io.margrave.basics;

/** Which day of its month a rolled date takes. */
public enum Roll {
    /** The anchor's day number, cut to the month's last day. */
    SAME_DAY,
    /** The month's last day. */
    EOM,
    /** The third Wednesday. */
    IMM,
    /** IR 4(11)(b): the day number of the previous date, until a month lacks it; from then on the last Business Day. */
    EURODOLLAR
}
