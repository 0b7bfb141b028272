package io.margrave.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a generated book of swaps again in the format of Strata's own loader, in files that it can load in parallel. */
final class StrataBook {
    /** Small enough for each file's trades to die young, which is what suits Strata best. */
    private static final int TRADES_A_FILE = 5_000;

    private static final List<String> LEG_COLUMNS = List.of(
            "Direction",
            "Start Date",
            "End Date",
            "Date Convention",
            "Date Calendar",
            "Stub Convention",
            "Frequency",
            "Payment Frequency",
            "Compounding Method",
            "Currency",
            "Notional",
            "Day Count",
            "Fixed Rate",
            "Index",
            "Spread");

    private StrataBook() {}

    static void write(Path book, Path folder) throws IOException {
        Files.createDirectories(folder);
        Map<String, String> conventions = new HashMap<>();
        try (CsvReader<NamedCsvRecord> agreements =
                CsvReader.builder().ofNamedCsvRecord(book.resolve("agreements.csv"))) {
            for (NamedCsvRecord row : agreements) {
                boolean modified =
                        row.findField("business_day_convention").orElse("").equals("MODIFIED_FOLLOWING");
                conventions.put(row.getField("agreement_id"), modified ? "ModifiedFollowing" : "Following");
            }
        }
        try (CsvReader<NamedCsvRecord> trades = CsvReader.builder().ofNamedCsvRecord(book.resolve("trades.csv"))) {
            var rows = trades.iterator();
            for (int file = 0; rows.hasNext(); file++) {
                try (CsvWriter out = CsvWriter.builder().build(folder.resolve(file + ".csv"))) {
                    out.writeRecord(header());
                    for (int i = 0; i < TRADES_A_FILE && rows.hasNext(); i++) {
                        NamedCsvRecord row = rows.next();
                        out.writeRecord(trade(row, conventions.get(row.getField("agreement_id"))));
                    }
                }
            }
        }
    }

    private static List<String> header() {
        List<String> header = new ArrayList<>(List.of("Strata Trade Type", "Id"));
        for (int leg = 1; leg <= 2; leg++) {
            for (String column : LEG_COLUMNS) {
                header.add("Leg " + leg + " " + column);
            }
        }
        return header;
    }

    private static List<String> trade(NamedCsvRecord row, String convention) {
        List<String> cells = new ArrayList<>(List.of("Swap", row.getField("trade_id")));
        for (String leg : List.of("pay", "receive")) {
            Function<String, String> term = name -> row.findField(leg + "_" + name)
                    .filter(own -> !own.isEmpty())
                    .or(() -> row.findField(name))
                    .orElse("");
            boolean floating = !term.apply("index").isEmpty();
            cells.addAll(List.of(
                    leg,
                    term.apply("start_date"),
                    term.apply("end_date"),
                    convention,
                    "CZPR",
                    "ShortInitial",
                    term.apply(floating ? "compounding_frequency" : "frequency"),
                    term.apply("frequency"),
                    floating ? "Flat" : "None",
                    term.apply("currency"),
                    term.apply("notional"),
                    "Act/360",
                    term.apply("fixed_rate").replace("%", ""),
                    term.apply("index"),
                    term.apply("spread").replace("%", "")));
        }
        return cells;
    }
}
