package io.margrave.input.table;

/** The rows of a file from {@code start} up to the offset {@code end}. */
public record Split(Position start, long end) {}
