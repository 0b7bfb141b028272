package io.margrave.input.trade;

import io.margrave.basics.Refusal;
import io.margrave.input.table.Column;
import io.margrave.input.table.FilledColumns;
import io.margrave.input.table.Row.Getter;
import io.margrave.trade.Leg;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one leg: its own column where that is filled, else the bare one.
 *
 * @param own a bit for each term whose own column is filled
 * @param given the same, but for either column
 * @param first the other leg of a swap, once that has been read
 * @param shared a bit for each term that both legs take from the bare column
 */
@SuppressWarnings("EnumOrdinal") // as a bit's place
record LegTerms(Terms terms, LegTerm.Prefix prefix, long own, long given, @Nullable Leg first, long shared) {
    private static final Function<FilledColumns, long[]> BY_PREFIX = LegTerms::byPrefix;

    private static long[] byPrefix(FilledColumns filled) {
        long[] bits = new long[LegTerm.Prefix.values().length];
        for (LegTerm.Prefix prefix : LegTerm.Prefix.values()) {
            for (LegTerm term : LegTerm.values()) {
                bits[prefix.ordinal()] |= filled.contains(term.column(prefix)) ? 1L << term.ordinal() : 0;
            }
        }
        return bits;
    }

    static LegTerms of(Terms terms, LegTerm.Prefix prefix, FilledColumns filled) {
        long[] bits = filled.as(BY_PREFIX);
        long own = bits[prefix.ordinal()];
        return new LegTerms(terms, prefix, own, own | bits[LegTerm.Prefix.BARE.ordinal()], null, 0);
    }

    LegTerms after(LegTerms firstTerms, Leg first) {
        return new LegTerms(terms, prefix, own, given, first, given & ~(own | firstTerms.own));
    }

    /** The column that speaks for this leg. */
    Column column(LegTerm term) {
        return hasOwn(term) ? term.column(prefix) : term.bare();
    }

    boolean hasOwn(LegTerm term) {
        return (own >>> term.ordinal() & 1) != 0;
    }

    boolean has(LegTerm term) {
        return (given >>> term.ordinal() & 1) != 0;
    }

    /** Whether a list of dates is given, and not set aside by the leg's own frequency. */
    boolean lists(LegTerm dates, LegTerm frequency) {
        return has(dates) && (hasOwn(dates) || !hasOwn(frequency));
    }

    <T> T required(LegTerm term, Getter<T> getter) {
        terms.allow(term.bare());
        return terms.required(column(term), getter);
    }

    /** For a term that most swaps state once, so that it is not parsed twice. */
    <T> T required(LegTerm term, Getter<T> getter, Function<Leg, T> ofFirst) {
        return first != null && (shared >>> term.ordinal() & 1) != 0 ? ofFirst.apply(first) : required(term, getter);
    }

    <T> @Nullable T optional(LegTerm term, Getter<T> getter) {
        return has(term) ? required(term, getter) : null;
    }

    <T> T optional(LegTerm term, Getter<T> getter, T otherwise) {
        return has(term) ? required(term, getter) : otherwise;
    }

    Refusal refusal(LegTerm term, String complaint) {
        return terms.refusal(column(term), complaint);
    }
}
