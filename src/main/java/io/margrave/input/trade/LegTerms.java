package io.margrave.input.trade;

import io.margrave.basics.Refusal;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row.Getter;
import org.jspecify.annotations.Nullable;

/** The terms of one leg: its own column where that is filled, else the bare one. */
record LegTerms(Terms terms, LegTerm.Prefix prefix) {

    /** The column that speaks for this leg. */
    Column column(LegTerm term) {
        return hasOwn(term) ? term.column(prefix) : term.bare();
    }

    boolean hasOwn(LegTerm term) {
        return terms.has(term.column(prefix));
    }

    boolean has(LegTerm term) {
        return hasOwn(term) || terms.has(term.bare());
    }

    /** Whether a list of dates is given, and not set aside by the leg's own frequency. */
    boolean lists(LegTerm dates, LegTerm frequency) {
        return has(dates) && (hasOwn(dates) || !hasOwn(frequency));
    }

    <T> T required(LegTerm term, Getter<T> getter) {
        terms.allow(term.bare());
        return terms.required(column(term), getter);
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
