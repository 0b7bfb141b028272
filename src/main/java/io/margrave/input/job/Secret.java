package io.margrave.input.job;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A URL that may hold a password. Printing it shows the scheme alone, since drivers put passwords anywhere. */
public final class Secret {
    private final String text;

    public Secret(String text) {
        this.text = text;
    }

    /**
     * The whole text, with each {@code ${NAME}} taken from the environment: for a driver, never for a message, log or
     * manifest.
     *
     * @throws UnusableInput if a variable is not set
     */
    public String reveal() {
        return reveal(System::getenv);
    }

    String reveal(Function<String, @Nullable String> environment) {
        return Pattern.compile("\\$\\{(\\w+)}").matcher(text).replaceAll(variable -> {
            String value = environment.apply(variable.group(1));
            if (value == null) {
                throw new UnusableInput(Problem.inFile(
                        "The job file",
                        RunCode.BAD_JOB,
                        "The environment variable " + variable.group(1) + " is not set. Export it."));
            }
            return Matcher.quoteReplacement(value);
        });
    }

    /** Whether it starts with this, or comes whole from the environment and so still may. */
    boolean mayStartWith(String prefix) {
        return text.startsWith(prefix) || text.startsWith("${");
    }

    @Override
    public String toString() {
        Matcher scheme = Pattern.compile("jdbc:[a-z0-9]+:|[a-z]+://").matcher(text);
        return (scheme.lookingAt() ? scheme.group() : "") + "***";
    }
}
