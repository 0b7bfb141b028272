package io.margrave.synthetic;

import io.margrave.storage.Location;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tables of a book while they are written, and the job's inputs that they make. */
final class Folder implements Closeable {
    private final Location location;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, List<String>> filesByInput = new LinkedHashMap<>();

    Folder(Location location) {
        this.location = location;
    }

    Sheet.Row table(String input, String columns) {
        return table(input, input + ".csv", columns);
    }

    Sheet.Row table(String input, String file, String columns) {
        try {
            Sheet sheet = new Sheet(location.resolve(file).create(), columns);
            sheets.add(sheet);
            filesByInput.computeIfAbsent(input, unused -> new ArrayList<>()).add(file);
            return sheet.row();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The lines under {@code inputs} in the job file. */
    String inputs() {
        StringBuilder lines = new StringBuilder();
        filesByInput.forEach((input, files) -> lines.append("  ")
                .append(input)
                .append(": ")
                .append(files.size() == 1 ? files.get(0) : files)
                .append('\n'));
        return lines.toString();
    }

    @Override
    public void close() throws IOException {
        for (Sheet sheet : sheets) {
            sheet.close();
        }
    }
}
