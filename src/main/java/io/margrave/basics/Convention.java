package io.margrave.basics;

/** A business day convention: where a date goes that is not a Business Day. */
public enum Convention {
    /** To the next Business Day. */
    FOLLOWING,
    /** To the next, unless that is in another month: then to the one before. */
    MODIFIED_FOLLOWING,
    /** To the Business Day before. */
    PRECEDING,
    /** To the one before, unless that is in another month: then to the next. */
    MODIFIED_PRECEDING,
    /** From a Sunday or Monday to the next, else to the one before. */
    NEAREST,
    /** Nowhere. */
    NO_ADJUST;

    public int adjust(int day, BusinessCalendar calendar) {
        if (calendar.isBusinessDay(day)) {
            return day;
        }
        int next = calendar.nextOrSame(day);
        int previous = calendar.previousOrSame(day);
        return switch (this) {
            case FOLLOWING -> next;
            case MODIFIED_FOLLOWING -> Days.month(next) == Days.month(day) ? next : previous;
            case PRECEDING -> previous;
            case MODIFIED_PRECEDING -> Days.month(previous) == Days.month(day) ? previous : next;
            case NEAREST ->
                switch (Days.date(day).getDayOfWeek()) {
                    case SUNDAY, MONDAY -> next;
                    default -> previous;
                };
            case NO_ADJUST -> day;
        };
    }
}
