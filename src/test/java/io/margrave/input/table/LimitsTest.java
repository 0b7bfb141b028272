package io.margrave.input.table;

import static io.margrave.input.table.Deals.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final int MEGABYTE = 1 << 20;

    /** Reads the files in a process of its own, and prints the problems of each. */
    static final class Reader {
        public static void main(String[] paths) {
            for (String path : paths) {
                Problems problems = new Problems();
                Table.read(
                        List.of(InputFile.of(Location.of(path))),
                        Deals.SCHEMA,
                        problems,
                        new Warnings(),
                        row -> row.list(Deals.ID, Row::text));
                problems.list().forEach(problem -> System.out.println(problem.code() + " " + problem));
            }
        }

        private Reader() {}
    }

    /** A .gz whose parts unpack to the start, and then to 300 MB of the filler. */
    private static byte[] endlessGzip(String start, String filler) {
        byte[] part = Deals.gzip(utf8(filler.repeat(MEGABYTE / filler.length())));
        return Deals.bytesOf(out -> {
            out.write(Deals.gzip(utf8(start)));
            repeat(out, part, 300);
        });
    }

    private static byte[] workbookWith(String part, String filler, int megabytes) {
        return Deals.bytesOf(bytes -> {
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.setLevel(1);
                for (String name : List.of("[Content_Types].xml", "xl/workbook.xml", part)) {
                    zip.putNextEntry(new ZipEntry(name));
                }
                repeat(zip, utf8(filler.repeat(MEGABYTE / filler.length())), megabytes);
            }
        });
    }

    private static void repeat(OutputStream out, byte[] bytes, int times) throws IOException {
        for (int i = 0; i < times; i++) {
            out.write(bytes);
        }
    }

    @Test
    void pastEachLimitComesARefusalInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        List<Map.Entry<String, byte[]>> files = List.of(
                Map.entry("row is longer than the limit of 1 MB", endlessGzip("deal_id\n", "x")),
                Map.entry("quote that is never closed", endlessGzip("deal_id\n\"", "D1\n")),
                Map.entry("limit of 2000 columns", utf8("deal_id" + ",".repeat(2_000) + "\n")),
                Map.entry("limit of 20000 items", utf8("deal_id,name\n" + "a|".repeat(100_000) + "a,\n")),
                Map.entry("over 200 times its size", endlessGzip("deal_id\n", "D".repeat(1023) + "\n")),
                Map.entry("packed more than twice", Deals.gzip(Deals.gzip(Deals.gzip(utf8("deal_id\n"))))),
                Map.entry("row is longer than the limit", workbookWith("xl/worksheets/sheet1.xml", "<c/>", 20)),
                Map.entry("64 MB", workbookWith("xl/sharedStrings.xml", "<si><t>ab</t></si>", 70)));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
        for (Map.Entry<String, byte[]> file : files) {
            command.add(Files.write(folder.resolve("f" + command.size()), file.getValue())
                    .toString());
        }

        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();

        assertThat(lines).zipSatisfy(files, (line, file) -> assertThat(line)
                .startsWith("TOO_LARGE")
                .contains(file.getKey()));
        assertThat(process.waitFor()).isZero();
    }
}
