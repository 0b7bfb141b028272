package io.margrave.basics;

import java.time.LocalDate;
import java.util.List;

/** Dates that recur within a term: those listed, if any, else those rolled by the frequency. */
public record Recurrence(Frequency frequency, List<LocalDate> listed) {
    public static final Recurrence NONE = every(Frequency.TERM);

    public static Recurrence every(Frequency frequency) {
        return new Recurrence(frequency, List.of());
    }

    public static Recurrence on(List<LocalDate> dates) {
        return new Recurrence(Frequency.TERM, List.copyOf(dates));
    }

    public boolean isNone() {
        return listed.isEmpty() && frequency.isTerm();
    }
}
