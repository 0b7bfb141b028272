package io.margrave.valuation;

/** Which payments a run lists. Only those that it lists or values need their fixings. */
public enum CashflowScope {
    NONE,
    /** Dated on or after the valuation date. */
    REMAINING,
    ALL;

    /** The first payment day that the run must calculate. */
    int firstDay(int today) {
        return switch (this) {
            case NONE -> today + 1;
            case REMAINING -> today;
            case ALL -> Integer.MIN_VALUE;
        };
    }
}
