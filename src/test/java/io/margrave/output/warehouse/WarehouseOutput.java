package io.margrave.output.warehouse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** An output folder with an awkward name. The first release published April 8 and 9, and this one publishes others. */
record WarehouseOutput(Book book, Path folder) {
    static WarehouseOutput in(Path parent, String name) throws IOException {
        Path folder = parent.resolve(name);
        try (ZipInputStream zip = new ZipInputStream(
                requireNonNull(WarehouseOutput.class.getResourceAsStream("/io/margrave/release/carried.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().startsWith("out/2026")) {
                    Path file = folder.resolve(entry.getName().substring("out/".length()));
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        return new WarehouseOutput(new Book(parent, 6, "compression: zstd"), folder);
    }

    /** Six trades, worth 20,400 together. */
    void publish(String date) {
        succeed("run", "--date", date, "--rerun");
    }

    String sql(String dialect) {
        return succeed("schema", "--dialect", dialect);
    }

    private String succeed(String command, String... options) {
        List<String> all = new ArrayList<>(List.of(options));
        all.addAll(List.of("--output", folder.toString()));
        Book.Result result = book.command(command, all.toArray(String[]::new));
        assertThat(result.exit()).as(result.said()).isZero();
        return result.said();
    }
}
