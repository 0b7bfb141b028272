package io.margrave.input.job;

import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A job file that has been read and checked. {@link JobKeys} declares its keys. */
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

        private @Nullable Object of(JobKey<?> key, Section root) {
            if (key == JobKeys.OUTPUT && output != null) {
                try {
                    return Location.of(output);
                } catch (IllegalArgumentException notAPath) {
                    root.problem(key.name, BAD_OUTPUT);
                }
            }
            return key == JobKeys.VALUATION_DATE ? date : key == JobKeys.THREADS ? threads : null;
        }
    }

    /** Starts the name of an input among the {@link #settings}. */
    public static final String INPUTS = "inputs.";

    static final String BAD_OUTPUT = "The output is not a folder's path. Give one such as out or hdfs://host/out.";

    private final Path path;
    private final Map<JobKey<?>, Object> values = new HashMap<>();
    private final Map<InputKind, List<InputFile>> inputs;
    private final InputSection section;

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
        this.path = path;
        for (JobKey<?> key : JobKeys.all()) {
            Object own = key.reader.read(root, key.name, this);
            Object value = either(overrides.of(key, root), either(own, key.otherwise));
            if (value != null) {
                values.put(key, value);
            }
        }
        LocalDate valuationDate = find(JobKeys.VALUATION_DATE);
        section = new InputSection(text, root);
        inputs = withInputs && valuationDate != null ? section.files(folder(), valuationDate) : Map.of();
        if (withInputs && valuationDate == null && root.node("valuation-date") == null) {
            text.problem(null, "The job has no date. Add 'valuation-date: 2026-04-09', or pass --date.");
        }
        if (get(JobKeys.THREADS) < 1) {
            text.problem(null, "--threads must be 1 or more.");
        }
        root.refuseUnknownKeys();
        text.throwIfAnyProblem();
    }

    /** This job for another date, without its inputs. */
    public JobFile on(LocalDate date) {
        return loadWithoutInputs(path, new Overrides(date, output().toString(), null));
    }

    /**
     * The files of one input as they are now, and last the one that takes new rows, which need not exist yet. Empty if
     * the job does not name the input.
     */
    public List<InputFile> filesToExtend(InputKind kind) throws IOException {
        return section.toExtend(kind, folder(), valuationDate());
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    /** The value of a key that has a default. */
    public <T> T get(JobKey<T> key) {
        return Objects.requireNonNull(find(key), key.name);
    }

    @SuppressWarnings("unchecked") // only the key's own reader or default gave the value
    public <T> @Nullable T find(JobKey<T> key) {
        return (T) values.get(key);
    }

    /** The keys that decide the result, and the files of each input with their options. It holds no secret. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.decidesResult()) {
                settings.put(key.name, JobKey.shown(value));
            }
        });
        inputs.forEach((kind, files) -> {
            if (!files.isEmpty()) {
                settings.put(
                        INPUTS + kind.key(),
                        files.stream().map(InputFile::describe).collect(Collectors.joining(", ")));
            }
        });
        return settings;
    }

    public Path path() {
        return path;
    }

    Location folder() {
        return Location.of(path).parent();
    }

    public String name() {
        return get(JobKeys.NAME);
    }

    public LocalDate valuationDate() {
        return get(JobKeys.VALUATION_DATE);
    }

    public Location output() {
        return get(JobKeys.OUTPUT);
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
