package io.margrave.margin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A book's input tables, with rows written as {@code column=value column=value}. A row that names no agreement
 * belongs to A, and a price or exchange rate that names no date is of the day that is run.
 */
public final class Tables {
    private static final Set<String> DATED = Set.of("prices", "fx-rates");
    private static final Set<String> MARKET = Set.of(
            "prices",
            "fx-rates",
            "fixings",
            "quotations",
            "securities",
            "disruptions",
            "settled-corrections",
            "holidays",
            "curves");

    private final Map<String, List<Map<String, String>>> rows = new TreeMap<>();
    private final Map<String, String> raw = new TreeMap<>();

    /** Of two cells of one column, the later wins. */
    public void add(String table, String cells) {
        Map<String, String> row = new LinkedHashMap<>();
        if (!MARKET.contains(table)) {
            row.put("agreement_id", "A");
        }
        if (DATED.contains(table)) {
            row.put("date", "{date}");
        }
        for (String cell : cells.strip().split(" +", -1)) {
            String[] sides = cell.split("=", 2);
            row.put(sides[0], sides[1]);
        }
        of(table).add(row);
    }

    /** The table's rows, to read or to change. */
    public List<Map<String, String>> of(String table) {
        return rows.computeIfAbsent(table, unused -> new ArrayList<>());
    }

    /** A line after the table's rows, just as it is given. */
    public void append(String table, String line) {
        raw.merge(table, line + "\n", String::concat);
    }

    public void shuffle(Random random) {
        rows.values().forEach(table -> Collections.shuffle(table, random));
    }

    /** Writes the tables and a job that names them, and returns the job's path. */
    public Path write(Path folder, String date, String otherKeys) {
        StringBuilder job =
                new StringBuilder("name: test\nvaluation-date: " + date + "\noutput: out\n" + otherKeys + "inputs:\n");
        try {
            rows.putIfAbsent("trades", new ArrayList<>());
            for (String table : rows.keySet()) {
                if (!of(table).isEmpty() || table.equals("trades")) {
                    Files.writeString(folder.resolve(table + ".csv"), csv(table).replace("{date}", date));
                    job.append("  " + table + ": " + table + ".csv\n");
                }
            }
            return Files.writeString(folder.resolve("job.yaml"), job);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String csv(String table) {
        Set<String> columns = new LinkedHashSet<>(
                table.equals("trades") ? List.of("trade_id", "agreement_id", "product") : List.of());
        of(table).forEach(row -> columns.addAll(row.keySet()));
        StringBuilder csv = new StringBuilder(String.join(",", columns)).append('\n');
        for (Map<String, String> row : of(table)) {
            csv.append(columns.stream()
                    .map(column -> row.getOrDefault(column, ""))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv + raw.getOrDefault(table, "");
    }
}
