package io.margrave.input.job;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The order of day, month and year: all that a date in figures leaves open. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** The order of a pattern such as {@code dd/MM/yyyy}; a time at its end is passed over. */
    static @Nullable DateOrder ofPattern(String pattern) {
        String fields = pattern.toUpperCase(Locale.ROOT)
                .replaceFirst("('T'|T| )H.*", "")
                .replaceAll("([DMY])\\1*", "$1")
                .replaceAll("[-./, ]", "");
        for (DateOrder order : values()) {
            if (order.name().equals(fields)) {
                return order;
            }
        }
        return null;
    }
}
