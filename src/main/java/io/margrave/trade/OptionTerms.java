package io.margrave.trade;

import io.margrave.basics.Party;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every Option Transaction has.
 *
 * @param exercised null if the user has not said
 */
public record OptionTerms(
        Party buyer,
        LocalDate expiry,
        Style style,
        Settlement settlement,
        @Nullable Boolean exercised,
        @Nullable Premium premium,
        Exercise exercise) {

    public OptionTerms(
            Party buyer,
            LocalDate expiry,
            Style style,
            Settlement settlement,
            @Nullable Boolean exercised,
            @Nullable Premium premium) {
        this(buyer, expiry, style, settlement, exercised, premium, Exercise.UNSTATED);
    }

    /**
     * The days of exercise, as far as the user has said.
     *
     * @param dates those that a Bermudan option allows, in order
     * @param on the one on which it was exercised
     */
    public record Exercise(List<LocalDate> dates, @Nullable LocalDate on) {
        public static final Exercise UNSTATED = new Exercise(List.of(), null);
    }

    /** When it may be exercised. */
    public enum Style {
        EUROPEAN,
        AMERICAN,
        BERMUDAN
    }

    /** How it is settled. */
    public enum Settlement {
        PHYSICAL,
        CASH
    }

    public boolean isExercised() {
        return exercised != null && exercised;
    }

    /** Before expiry, "not exercised" only means not yet. */
    public boolean hasLapsed(LocalDate today) {
        return exercised != null && !exercised && !expiry.isAfter(today);
    }
}
