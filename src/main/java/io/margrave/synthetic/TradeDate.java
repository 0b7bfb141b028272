package io.margrave.synthetic;

/**
 * The date for which trades are drawn.
 *
 * @param isFirst whether they were agreed at any time in the past, as a first date's are, or on this very day
 */
record TradeDate(int today, boolean isFirst) {
    /** Nothing of a trade comes before the day on which it was agreed. */
    int notBeforeAgreed(int day) {
        return isFirst ? day : Math.max(day, today);
    }
}
