package io.margrave.basics;

import io.margrave.basics.code.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the user should know, though the run goes on. Safe to share between threads.
 *
 * <p>Of each kind it keeps the first few messages in alphabetical order, so that the result is bounded, and does not
 * depend on the order of arrival.
 */
public final class Warnings {
    private static final int SHOWN_OF_A_KIND = 20;

    /** One warning; {@code code} is a stable name for its kind. */
    public record Warning(String code, String message) {}

    private final Map<String, TreeSet<String>> byCode = new TreeMap<>();

    public void add(Code code, String message) {
        add(code.name(), message);
    }

    public synchronized void add(String code, String message) {
        TreeSet<String> messages = byCode.computeIfAbsent(code, unused -> new TreeSet<>());
        messages.add(message);
        if (messages.size() > SHOWN_OF_A_KIND + 1) {
            messages.pollLast();
        }
    }

    public void addAll(List<Warning> kept) {
        kept.forEach(warning -> add(warning.code(), warning.message()));
    }

    /** All that is kept. Adding these to another instance merges the two. */
    public synchronized List<Warning> kept() {
        List<Warning> kept = new ArrayList<>();
        byCode.forEach((code, messages) -> messages.forEach(message -> kept.add(new Warning(code, message))));
        return kept;
    }

    /** The warnings to show, with a last line for each kind that was cut short. */
    public synchronized List<Warning> list() {
        List<Warning> shown = new ArrayList<>();
        byCode.forEach((code, messages) -> {
            messages.stream().limit(SHOWN_OF_A_KIND).forEach(message -> shown.add(new Warning(code, message)));
            if (messages.size() > SHOWN_OF_A_KIND) {
                shown.add(new Warning(code, "There are more warnings of this kind than are listed."));
            }
        });
        return shown;
    }
}
