package io.margrave.synthetic;

import io.margrave.storage.Location;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tables of a book while they are written, and the job's inputs that they make. */
final class Folder implements Closeable {
    /** In a history each date has its own file of these. The others are one file for all dates. */
    private static final Set<String> DAILY = Set.of("trades", "curves", "volatilities", "quotations", "prices");

    private final Location location;
    private final Map<String, Sheet> lasting = new HashMap<>();
    private final Map<String, Sheet> daily = new HashMap<>();
    private final Map<String, Set<String>> filesByInput = new LinkedHashMap<>();
    private @Nullable LocalDate date;

    Folder(Location location) {
        this.location = location;
    }

    /** From now on, the daily tables go into this date's folder. */
    void turnTo(LocalDate next) throws IOException {
        close(daily);
        date = next;
    }

    Sheet.Row table(String input, String columns) {
        return table(input, input + ".csv", columns);
    }

    /** Goes on with the table if it is open. */
    Sheet.Row table(String input, String file, String columns) {
        boolean isDaily = date != null && DAILY.contains(input);
        filesByInput
                .computeIfAbsent(input, unused -> new LinkedHashSet<>())
                .add(isDaily ? "'{date}/" + file + "'" : file);
        return (isDaily ? daily : lasting)
                .computeIfAbsent(
                        file,
                        unused -> open(isDaily ? location.resolve(date + "/" + file) : location.resolve(file), columns))
                .row();
    }

    private static Sheet open(Location file, String columns) {
        try {
            return new Sheet(file.create(), columns);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Copies an earlier date's rows into today's open tables. {@code keeps} may change a row, or leave it out. */
    void carry(LocalDate earlier, String input, Predicate<Sheet.Row> keeps) throws IOException {
        for (String file : new TreeSet<>(daily.keySet())) {
            if (file.startsWith(input)) {
                Objects.requireNonNull(daily.get(file))
                        .copy(location.resolve(earlier + "/" + file).open(), keeps);
            }
        }
    }

    /** The lines under {@code inputs} in the job file. */
    String inputs() {
        StringBuilder lines = new StringBuilder();
        filesByInput.forEach((input, files) -> lines.append("  ")
                .append(input)
                .append(": ")
                .append(files.size() == 1 ? files.iterator().next() : files)
                .append('\n'));
        return lines.toString();
    }

    @Override
    public void close() throws IOException {
        close(daily);
        close(lasting);
    }

    private static void close(Map<String, Sheet> sheets) throws IOException {
        for (Sheet sheet : sheets.values()) {
            sheet.close();
        }
        sheets.clear();
    }
}
