package io.margrave.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command did, as seen through the released entry point. */
record Outcome(int exitCode, String printed) {

    static Outcome of(Object... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        int exitCode = Margrave.execute(
                out, out, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(exitCode, printed.toString());
    }

    /** What a command that must succeed prints. */
    static String succeeding(Object... arguments) {
        Outcome outcome = of(arguments);
        assertThat(outcome.exitCode).as(outcome.printed).isZero();
        return outcome.printed;
    }
}
