package io.margrave.basics;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a leg says of its regular periods, beyond their frequency. Both dates are unadjusted.
 *
 * @param rollDay the day of the month on which they end, or 0 to leave it to the {@link Roll}
 * @param first where they start, after an initial stub
 * @param last where they end, before a final stub
 */
public record RegularPeriods(int rollDay, @Nullable LocalDate first, @Nullable LocalDate last) {
    public static final RegularPeriods UNSTATED = new RegularPeriods(0, null, null);

    public boolean isDated() {
        return first != null || last != null;
    }
}
