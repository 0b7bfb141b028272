package io.margrave.input.job;

import io.margrave.storage.Location;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A job file that has been read and checked. docs/job-file.md describes each key. */
public final class JobFile {

    /** Which payments the {@code cashflows} table lists. */
    public enum Cashflows {
        NONE,
        REMAINING,
        ALL
    }

    /** The language of margin notices. */
    public enum Language {
        EN,
        CS
    }

    /** What the command line gives in place of the job's own keys. Its {@code output} starts from the working folder. */
    public record Overrides(@Nullable LocalDate date, @Nullable String output, @Nullable Integer threads) {
        public static final Overrides NONE = new Overrides(null, null, null);
    }

    private final Path path;
    private final String name;
    private final @Nullable LocalDate valuationDate;
    private final Location output;
    private final Cashflows cashflows;
    private final NoticeTime noticeTime;
    private final @Nullable Secret repository;
    private final @Nullable Integer threads;
    private final @Nullable Integer chunkSize;
    private final @Nullable Integer partitionBytes;
    private final @Nullable Integer maxRejects;
    private final int maxAgeDays;
    private final Map<String, Integer> correctionWindows;
    private final boolean carryForward;
    private final @Nullable LocalDate carryForwardFrom;
    private final boolean report;
    private final boolean marginCallRequests;
    private final @Nullable String ourName;
    private final Language noticeLanguage;
    private final @Nullable Cluster cluster;
    private final Map<InputKind, List<InputFile>> inputs;

    /**
     * Reads the job and finds its input files.
     *
     * @throws io.margrave.basics.UnusableInput with every problem in the job file
     */
    public static JobFile load(Path path, Overrides overrides) {
        return new JobFile(path, overrides, true);
    }

    /** For a command that reads no input: the job needs no date, and its files need not be there. */
    public static JobFile loadWithoutInputs(Path path, Overrides overrides) {
        return new JobFile(path, overrides, false);
    }

    private JobFile(Path path, Overrides overrides, boolean withInputs) {
        JobText text = new JobText(path);
        Section root = text.root();
        Location file = Location.of(path);
        this.path = path;
        name = Objects.requireNonNullElse(root.text("name"), file.name().replaceFirst("(?<=.)\\.[^.]*$", ""));
        valuationDate = either(overrides.date(), date(root, "valuation-date"));
        output = output(root, file.parent(), overrides.output());
        cashflows = Objects.requireNonNullElse(root.keyword("cashflows", Cashflows.class), Cashflows.REMAINING);
        noticeTime = NoticeTime.of(root, valuationDate);
        repository = repository(root);
        threads = either(overrides.threads(), root.integer("threads", 1));
        chunkSize = root.integer("chunk-size", 1);
        partitionBytes = root.integer("partition-bytes", 1);
        maxRejects = root.integer("max-rejects", 0);
        maxAgeDays = Objects.requireNonNullElse(root.integer("max-age-days", 0), 0);
        correctionWindows = correctionWindows(root.section("correction-windows"));
        carryForward = root.flag("carry-forward", false);
        carryForwardFrom = date(root, "carry-forward-from");
        if (carryForwardFrom != null && !carryForward) {
            root.problem("carry-forward-from", "'carry-forward-from' has no effect without 'carry-forward: true'.");
        }
        report = root.flag("report", true);
        marginCallRequests = root.flag("margin-call-requests", false);
        ourName = root.text("our-name");
        noticeLanguage = Objects.requireNonNullElse(root.keyword("notice-language", Language.class), Language.EN);
        cluster = Cluster.of(root, name, repository);
        InputSection section = new InputSection(text, root);
        inputs = withInputs && valuationDate != null ? section.files(file.parent(), valuationDate) : Map.of();
        if (withInputs && valuationDate == null && root.node("valuation-date") == null) {
            text.problem(null, "The job has no date. Add 'valuation-date: 2026-04-09', or pass --date.");
        }
        if (threads != null && threads < 1) {
            text.problem(null, "--threads must be 1 or more.");
        }
        root.refuseUnknownKeys();
        text.throwIfAnyProblem();
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    private static @Nullable LocalDate date(Section root, String key) {
        return root.value(key, JobFile::isoDate, "a date such as 2026-04-09");
    }

    private static @Nullable LocalDate isoDate(String text) {
        try {
            return text.length() == "2026-04-09".length() ? LocalDate.parse(text) : null;
        } catch (DateTimeParseException notADate) {
            return null;
        }
    }

    private static Location output(Section root, Location folder, @Nullable String override) {
        String own = Objects.requireNonNullElse(root.text("output"), "out");
        try {
            return override != null ? Location.of(override) : folder.resolve(own);
        } catch (IllegalArgumentException notAPath) {
            root.problem("output", "The output is not a folder's path. Give one such as out or hdfs://host/out.");
            return folder;
        }
    }

    private static @Nullable Secret repository(Section root) {
        String url = root.text("repository");
        Secret repository = url == null ? null : new Secret(url);
        if (repository != null && !repository.mayStartWith("jdbc:")) {
            root.problem("repository", "'repository' must be a JDBC URL, such as jdbc:postgresql://host/margrave.");
        }
        return repository;
    }

    private static Map<String, Integer> correctionWindows(Section section) {
        Map<String, Integer> windows = new TreeMap<>();
        for (String index : section.keys()) {
            Integer days = section.integer(index, 0);
            if (days != null) {
                windows.put(index, days);
            } else if (section.node(index) == null) {
                section.problem(index, Section.shown(index) + " needs its correction window, in days.");
            }
        }
        return Collections.unmodifiableMap(windows);
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    public LocalDate valuationDate() {
        return Objects.requireNonNull(valuationDate, "loaded without a date");
    }

    public Location output() {
        return output;
    }

    public Cashflows cashflows() {
        return cashflows;
    }

    /** When the day's notices are received, in Prague time. */
    public LocalDateTime noticeTime() {
        return noticeTime.on(valuationDate());
    }

    /** The job repository's JDBC URL, unless it is the default one. */
    public @Nullable Secret repository() {
        return repository;
    }

    public @Nullable Integer threads() {
        return threads;
    }

    public @Nullable Integer chunkSize() {
        return chunkSize;
    }

    public @Nullable Integer partitionBytes() {
        return partitionBytes;
    }

    public @Nullable Integer maxRejects() {
        return maxRejects;
    }

    public int maxAgeDays() {
        return maxAgeDays;
    }

    /** Days for each index, named as the user wrote it. */
    public Map<String, Integer> correctionWindows() {
        return correctionWindows;
    }

    public boolean carryForward() {
        return carryForward;
    }

    /** Calls published before this date are not carried. */
    public @Nullable LocalDate carryForwardFrom() {
        return carryForwardFrom;
    }

    public boolean report() {
        return report;
    }

    public boolean marginCallRequests() {
        return marginCallRequests;
    }

    public @Nullable String ourName() {
        return ourName;
    }

    public Language noticeLanguage() {
        return noticeLanguage;
    }

    public @Nullable Cluster cluster() {
        return cluster;
    }

    /** In the job's order, and those of one pattern by name. Empty if the job does not name this input. */
    public List<InputFile> files(InputKind kind) {
        return inputs.getOrDefault(kind, List.of());
    }

    /** Of all inputs. */
    public List<InputFile> files() {
        return inputs.values().stream().flatMap(List::stream).toList();
    }
}
