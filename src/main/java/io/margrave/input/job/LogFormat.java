package io.margrave.input.job;

/** How each event is written to the log. */
public enum LogFormat {
    TEXT,
    JSON
}
