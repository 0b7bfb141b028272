package io.margrave.input.job;

/** Where historical scenarios come from. */
public enum HistorySource {
    /** The dated rows of {@code curves} and {@code fx-rates}. */
    INPUTS,
    /** The dates in the output folder. */
    PUBLISHED
}
