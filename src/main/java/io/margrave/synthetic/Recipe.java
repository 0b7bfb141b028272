package io.margrave.synthetic;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.input.job.JobFile.Cashflows;
import io.margrave.margin.Grouping;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a synthetic book.
 *
 * @param largestShare the first agreement's part of the trades; if null, its part follows from its rank like any other's
 * @param days how many dates its history has, from {@code date} on; if null, it is the book of that date alone
 */
public record Recipe(
        int trades,
        long seed,
        Mix mix,
        LocalDate date,
        int agreements,
        @Nullable Double largestShare,
        Grouping grouping,
        Cashflows cashflows,
        @Nullable Integer days) {

    /** The first date, and the Business Days in Prague that follow it. */
    public List<LocalDate> dates() {
        BusinessCalendar prague = Calendars.standard().named(Economy.CZK.calendar());
        return Stream.iterate(date, day -> prague.shift(day, 1))
                .limit(days == null ? 1 : days)
                .toList();
    }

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
