package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.FileCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what makes input unusable, so that the user sees all of it at once. Safe to share between threads. */
public final class Problems {
    private static final int KEPT_OF_A_FILE = 200;

    private final List<Problem> kept = new ArrayList<>();
    private final Map<String, Long> countByFile = new LinkedHashMap<>();

    public synchronized void add(Problem problem) {
        if (countByFile.merge(problem.file(), 1L, Long::sum) <= KEPT_OF_A_FILE) {
            kept.add(problem);
        }
    }

    public void addAll(UnusableInput unusable) {
        unusable.problems().forEach(this::add);
    }

    public synchronized boolean isEmpty() {
        return kept.isEmpty();
    }

    /** In the order found. Past the first 200 of a file, the rest are only counted. */
    public synchronized List<Problem> list() {
        List<Problem> list = new ArrayList<>(kept);
        countByFile.forEach((file, count) -> {
            if (count > KEPT_OF_A_FILE) {
                list.add(Problem.inFile(
                        file,
                        FileCode.MORE_PROBLEMS,
                        (count - KEPT_OF_A_FILE) + " more problems in this file are not listed."));
            }
        });
        return list;
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new UnusableInput(list());
        }
    }
}
