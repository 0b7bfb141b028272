package io.margrave.basics;

import io.margrave.basics.code.Code;
import org.jspecify.annotations.Nullable;

/** A term that cannot be honoured, or data that is missing. The message is for the user, and gives the remedy. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final @Nullable String column;
    private final String reason;

    public Refusal(Code code, String message) {
        this(code.name(), null, message);
    }

    public Refusal(Code code, @Nullable String column, String message) {
        this(code.name(), column, message);
    }

    public Refusal(String code, String message) {
        this(code, null, message);
    }

    public Refusal(String code, @Nullable String column, String message) {
        super(message, null, false, false);
        this.code = code;
        this.column = column;
        this.reason = message;
    }

    public String code() {
        return code;
    }

    public @Nullable String column() {
        return column;
    }

    @Override
    public String getMessage() {
        return reason;
    }

    /** This refusal, blamed on the given column. */
    public Refusal inColumn(String name) {
        return new Refusal(code, name, reason);
    }

    /** This refusal, in other words. */
    public Refusal saying(String message) {
        return new Refusal(code, column, message);
    }

    public Problem at(String file, long line) {
        return new Problem(file, line, column, code, reason);
    }
}
