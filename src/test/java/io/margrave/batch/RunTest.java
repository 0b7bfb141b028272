package io.margrave.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that nothing disturbs. */
class RunTest {
    @TempDir
    Path folder;

    @Test
    void publishesValuesCallsAndCurves() throws Exception {
        Book book = new Book(folder, 6);

        Result result = book.run();

        assertThat(result.exit()).as(result.said()).isZero();
        assertThat(book.day().select("agreement_id, group_id, status, call_amount::INT", "exposures", "ORDER BY 1, 2"))
                .containsExactly(
                        "A0|ALL|CALL|" + (3000 + 6000 - 2 * 100),
                        "A1|DERIVATIVES|CALL|" + (1000 + 4000 - 2 * 100),
                        "A2|T2|CALL|" + (2000 - 100),
                        "A2|T5|CALL|" + (5000 - 100));
        assertThat(book.day().select("count(*)", "cashflows", "")).containsExactly("12");
        assertThat(book.day().select("curve, date", "curves", "")).containsExactly("CZK|2036-01-01");
        assertThat(book.day().leftovers()).isEmpty();
        assertThat(result.said())
                .containsPattern("Trades +6\n")
                .containsPattern("Largest calls\n +we receive +CZK +8,800.00 +by 2026-04-13 +A0 +ALL +First Bank")
                .doesNotContain("INFO");
        assertThat(book.output().resolve("_margrave/2026-04-09.log")).content().contains("COMPLETED");
    }

    @Test
    void rowsDoNotDependOnThreadsChunksOrPartitions() throws Exception {
        Book plain = troubled("plain", "threads: 1");
        assertThat(plain.run().exit()).isEqualTo(3);
        List<String> expected = plain.day().contents();

        for (List<Integer> shape : List.of(List.of(4, 1, 1000), List.of(1, 7, 700), List.of(4, 100_000, 2500))) {
            Book book = troubled(
                    shape.toString(),
                    "threads: " + shape.get(0),
                    "chunk-size: " + shape.get(1),
                    "partition-bytes: " + shape.get(2));
            assertThat(book.run().exit()).isEqualTo(3);
            assertThat(book.day().contents()).as("%s", shape).isEqualTo(expected);
        }
    }

    private Book troubled(String name, String... jobLines) {
        Book book = new Book(folder.resolve(name.replaceAll("\\W", "")), 60, jobLines);
        book.append(Book.swap("BAD", "A2", 1).replace("2027-01-05", "soon") + Book.swap("T2", "A2", 1));
        return book;
    }

    @Test
    void aBadRowHoldsItsGroupAndNoOther() throws Exception {
        Book book = new Book(folder, 3);
        book.append(Book.swap("BAD", "A1", 1).replace("2027-01-05", "soon"));

        assertThat(book.run().exit()).isEqualTo(3);

        assertThat(book.day().select("file, line, trade_id, \"column\"", "rejects", ""))
                .containsExactly("trades-1.csv|5|BAD|end_date");
        assertThat(book.day().select("agreement_id, status", "exposures", "ORDER BY 1"))
                .containsExactly("A0|CALL", "A1|HELD", "A2|CALL");
        assertThat(book.day().select("agreement_id", "instructions", "ORDER BY 1"))
                .containsExactly("A0", "A2");
        assertThat(book.run().exit()).as("a repeat exits as the run did").isEqualTo(3);
    }

    @Test
    void everyRowOfADuplicateIdIsRejectedAcrossFilesAndPartitions() throws Exception {
        Book book = new Book(folder, 60, "partition-bytes: 1000");
        book.write(
                "trades-2.csv",
                Book.HEADER
                        + Book.swap("T2", "A2", 5)
                        + Book.swap("T59", "A2", 5).replace("CZK", "?"));

        assertThat(book.run().exit()).isEqualTo(3);

        assertThat(book.day().select("trade_id, file, line, code", "rejects", "ORDER BY 1, 2"))
                .containsExactly(
                        "T2|trades-1.csv|3|DUPLICATE_TRADE_ID",
                        "T2|trades-2.csv|2|DUPLICATE_TRADE_ID",
                        "T59|trades-1.csv|60|DUPLICATE_TRADE_ID",
                        "T59|trades-2.csv|3|DUPLICATE_TRADE_ID");
        assertThat(book.day().select("count(*), count(DISTINCT trade_id)", "cashflows", ""))
                .containsExactly(2 * 58 + "|58");
        assertThat(book.day().select("group_id", "exposures", "WHERE status = 'HELD' ORDER BY 1"))
                .containsExactly("T2", "T59");
    }

    @Test
    void anEmptyBookPublishesEveryTable() throws Exception {
        Book book = new Book(folder, 0);

        assertThat(book.run().exit()).isZero();

        assertThat(book.day().contents()).contains("valuations|0|null", "exposures|0|null", "rejects|0|null");
    }

    @Test
    void unusableInputListsEveryProblemAndPublishesNothing() {
        Book book = new Book(folder, 3);
        book.write("curves.csv", "curve,date,discount_factor\nCZK,never,1\n");
        book.write("agreements.csv", "agreement_id,base_currency\nA0,crowns\n");

        Result result = book.run();

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said())
                .contains("curves.csv, line 2", "agreements.csv, line 2")
                .doesNotContain("Exception");
        assertThat(book.day().exists()).isFalse();
        assertThat(book.command("status").said()).containsPattern("FAILED +prepare .*curves.csv, line 2");
    }

    @Test
    void maxRejectsStopsAHopelessRunBeforeItsOtherPartitions() throws Exception {
        Book book = new Book(folder, 60, "max-rejects: 2", "threads: 1", "chunk-size: 1", "partition-bytes: 1000");
        book.write("curves.csv", "curve,date,discount_factor\nEUR,2036-01-01,1\n");

        Result result = book.run();

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said()).contains("max-rejects: 2", "trades-1.csv, line");
        assertThat(book.day().exists()).isFalse();
        assertThat(book.staged("value-")).isEmpty();
    }

    @Test
    void controlCharactersInAProblemDoNotReachTheTerminal() {
        Book book = new Book(folder, 1);
        book.write("agreements.csv", "agreement_id,base_currency\nA0,x\u202Ey\u001B[2J\n");

        assertThat(book.run().said()).contains("agreements.csv, line 2").doesNotContain("\u202E", "\u001B");
    }

    @Test
    void anOutputThatIsNoFolderIsWrongUsage() {
        Book book = new Book(folder, 1);

        Result result = book.run("--output", book.jobFile().toString());

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said()).contains("not a folder");
    }

    @Test
    void maxRejectsAllowsExactlyItsNumber() {
        Book book = new Book(folder, 3, "max-rejects: 2");
        book.append(Book.swap("T1", "A1", 1));

        assertThat(book.run().exit()).isEqualTo(3);
    }

    @Test
    void aRepeatChangesNothingAndChangedInputNeedsARerun() throws Exception {
        Book book = new Book(folder, 3);
        book.run();
        Map<Path, String> before = stamps(book.output());
        List<String> first = book.day().contents();

        assertThat(book.run("--threads", "3").said()).contains("Nothing was changed");
        assertThat(book.run("--rerun").said()).contains("Nothing was changed");
        book.append(Book.swap("T4", "A1", 4000));
        book.configure("cashflows: none");
        Result refused = book.run();

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.said())
                .contains("trades-1.csv: has changed", "'cashflows': has changed", "--rerun")
                .doesNotContain("curves.csv");
        assertThat(stamps(book.output())).isEqualTo(before);

        assertThat(book.run("--rerun").said()).contains("(revision 2)");
        assertThat(book.day().select("count(*)", "valuations", "")).containsExactly("4");
        assertThat(new Day(book.output().resolve("_superseded/2026-04-09/r1")).contents())
                .isEqualTo(first);
    }

    @Test
    void outputThatWasDamagedOrDeletedIsPublishedAnew() throws Exception {
        Book book = new Book(folder, 3);
        book.run();
        List<String> expected = book.day().contents();

        Files.move(book.day().folder(), folder.resolve("elsewhere"));
        assertThat(book.run().said()).contains("Published", "(revision 1)");
        Files.move(book.day().folder().resolve("exposures"), folder.resolve("lost"));
        assertThat(book.run().exit()).isEqualTo(2);
        assertThat(book.run("--rerun").said()).contains("Published", "(revision 2)");

        assertThat(book.day().contents()).isEqualTo(expected);
    }

    @Test
    void aRangeRunsEachBusinessDayAndCarriesItsCallsForward() throws Exception {
        Book book = new Book(folder, 1, "carry-forward: true");

        // 3 and 6 April 2026 are Good Friday and Easter Monday.
        assertThat(book.run("--date", "2026-04-02").exit()).isZero();
        Result range = book.run("--from", "2026-04-02", "--to", "2026-04-07");

        assertThat(range.exit()).as(range.said()).isZero();
        assertThat(range.said()).containsOnlyOnce("Already published").containsOnlyOnce("Published");
        assertThat(new Day(book.output().resolve("2*"))
                        .select("valuation_date, pending::INT, call_amount::INT", "exposures", "ORDER BY 1"))
                .containsExactly("2026-04-02|0|900", "2026-04-07|900|0");
        assertThat(book.run("--from", "2026-04-03", "--to", "2026-04-06").exit())
                .isEqualTo(2);
        assertThat(book.run("--from", "2026-04-02").exit()).isEqualTo(2);
    }

    private static Map<Path, String> stamps(Path output) throws IOException {
        Map<Path, String> stamps = new TreeMap<>();
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file : files.toList()) {
                stamps.put(file, Files.size(file) + " " + Files.getLastModifiedTime(file));
            }
        }
        return stamps;
    }
}
