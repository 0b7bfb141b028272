package io.margrave.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks and Parquet files, as other programs write them. */
final class Saved {
    private Saved() {}

    static byte[] workbook(Consumer<Workbook> filler) {
        return Deals.bytesOf(out -> {
            try (Workbook book = new Workbook(out, "Test", "1.0")) {
                filler.accept(book);
            }
        });
    }

    static Worksheet sheet(Workbook book, String name, String... headings) {
        Worksheet sheet = book.newWorksheet(name);
        for (int column = 0; column < headings.length; column++) {
            sheet.value(0, column, headings[column]);
        }
        return sheet;
    }

    static byte[] parquet(String query, String options) {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            Path file = Files.createTempFile("deals", ".parquet");
            try {
                statement.execute("COPY (" + query + ") TO '" + file + "' (FORMAT parquet, " + options + ")");
                return Files.readAllBytes(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } catch (SQLException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
