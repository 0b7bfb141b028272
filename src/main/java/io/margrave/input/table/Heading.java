package io.margrave.input.table;

import io.margrave.input.job.Unit;
import org.jspecify.annotations.Nullable;

/** One of our columns in one file: where it is, and the unit that its heading gives, as in {@code rate (%)}. */
record Heading(Column column, int position, @Nullable Unit unit) {}
