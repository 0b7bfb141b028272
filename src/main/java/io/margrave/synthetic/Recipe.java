package io.margrave.synthetic;

import io.margrave.input.job.JobFile.Cashflows;
import io.margrave.margin.Grouping;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a synthetic book.
 *
 * @param largestShare the first agreement's part of the trades; if null, its part follows from its rank like any other's
 */
public record Recipe(
        int trades,
        long seed,
        Mix mix,
        LocalDate date,
        int agreements,
        @Nullable Double largestShare,
        Grouping grouping,
        Cashflows cashflows) {

    /** Which trades the book has. */
    public enum Mix {
        /** CZK swaps of one kind, in whole years. */
        SWAPS,
        /** Every product, and some collateral. */
        MIXED,
        /** The same kind of swap, but hardly two with the same schedule. */
        IRREGULAR
    }
}
