package io.margrave.input.job;

import java.util.Locale;

/** The tables that a job may name under {@code inputs}. */
public enum InputKind {
    AGREEMENTS,
    GROUPS,
    TRADES,
    FIXINGS,
    FX_RATES,
    CURVES,
    CURVE_QUOTES,
    VOLATILITIES,
    QUOTATIONS,
    SECURITIES,
    PRICES,
    COLLATERAL,
    ELIGIBILITY,
    SUBSTITUTIONS,
    PENDING,
    SETTLEMENTS,
    CUSTODY,
    THEIR_CALLS,
    AMOUNTS_DUE,
    THEIR_EXPOSURES,
    DISRUPTIONS,
    SETTLED_CORRECTIONS,
    SUCCESSORS,
    HOLIDAYS,
    APPROVALS,
    TERMINATIONS,
    SCENARIOS;

    /** As the job file spells it, such as {@code fx-rates}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isRequired() {
        return this == AGREEMENTS || this == TRADES;
    }
}
