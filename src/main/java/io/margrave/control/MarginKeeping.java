package io.margrave.control;

/** How a job gets its margin from one date to the next, which decides what the margin held is checked against. */
public enum MarginKeeping {
    BY_HAND,
    CALLS_CARRIED,
    LEDGER
}
