package io.margrave.basics;

import io.margrave.basics.code.Code;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with an input, and where to find it.
 *
 * @param line counted from 1; 0 when the problem concerns the whole file
 * @param code a stable name for the kind of problem, such as {@code MISSING_FIXING}
 * @param message the value at fault, and the remedy
 */
public record Problem(String file, long line, @Nullable String column, String code, String message) {

    public Problem(String file, long line, @Nullable String column, Code code, String message) {
        this(file, line, column, code.name(), message);
    }

    public static Problem inFile(String file, Code code, String message) {
        return inFile(file, code.name(), message);
    }

    public static Problem inFile(String file, String code, String message) {
        return new Problem(file, 0, null, code, message);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ", line " + line : "") + (column == null ? "" : ", column " + column) + ": "
                + message;
    }
}
