package io.margrave.basics;

import java.util.List;

/** Input on which nothing may be published, with every problem found. */
public final class UnusableInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public UnusableInput(List<Problem> problems) {
        super(problems.get(0).toString(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public UnusableInput(Problem problem) {
        this(List.of(problem));
    }

    public List<Problem> problems() {
        return problems;
    }
}
