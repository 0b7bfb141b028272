package io.margrave.input.job;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One key of the job file. Its reading, its part in the fingerprint and its line in {@code init} follow from this. */
public final class JobKey<T> {
    /** Gives null for a key that is absent, or whose fault it has noted. The job has the keys declared earlier. */
    interface Reader<T> {
        @Nullable
        T read(Section root, String key, JobFile job);
    }

    final String name;
    final Reader<T> reader;

    @Nullable
    T otherwise;

    private boolean decidesResult = true;
    private @Nullable Supplier<String> example;

    JobKey(String name, Reader<T> reader) {
        this.name = name;
        this.reader = reader;
    }

    static JobKey<String> text(String name) {
        return new JobKey<>(name, (root, key, job) -> root.text(key));
    }

    static JobKey<Integer> integer(String name, int least) {
        return new JobKey<>(name, (root, key, job) -> root.integer(key, least));
    }

    static JobKey<Boolean> flag(String name, boolean otherwise) {
        return new JobKey<Boolean>(name, (root, key, job) -> root.flag(key)).orElse(otherwise);
    }

    static JobKey<LocalDate> date(String name) {
        return new JobKey<>(name, (root, key, job) -> root.date(key));
    }

    static <E extends Enum<E>> JobKey<E> keyword(String name, E otherwise) {
        return new JobKey<E>(name, (root, key, job) -> root.keyword(key, otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    JobKey<T> orElse(T value) {
        otherwise = value;
        return this;
    }

    /** It says where or how fast the job runs, and so may differ between two attempts. */
    JobKey<T> operational() {
        decidesResult = false;
        return this;
    }

    /** A line that {@code init} writes. */
    JobKey<T> written(String value, String remark) {
        example = () -> "%-31s # %s".formatted(name + ": " + value, remark);
        return this;
    }

    /** A line that {@code init} writes as a comment. */
    JobKey<T> suggested(String value, String remark) {
        example = () -> "# %-29s # %s".formatted(name + ": " + value, remark);
        return this;
    }

    public String name() {
        return name;
    }

    public Optional<String> example() {
        return Optional.ofNullable(example).map(Supplier::get);
    }

    boolean decidesResult() {
        return decidesResult;
    }

    /** As the manifest lists it. A manifest that lacks the key was made with its default. */
    public String shownDefault() {
        return shown(otherwise);
    }

    static String shown(@Nullable Object value) {
        return value instanceof Enum<?> keyword ? keyword.name().toLowerCase(Locale.ROOT) : Objects.toString(value, "");
    }
}
