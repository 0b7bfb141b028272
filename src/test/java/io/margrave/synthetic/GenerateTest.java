package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.output.DuckDb;
import io.margrave.trade.ProductType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
    @TempDir
    Path folder;

    /** A leap day, a Sunday at a month's end, and the first and last years allowed. */
    @ParameterizedTest
    @CsvSource({
        "mixed, 2026-04-09, BY_TYPE",
        "mixed, 2028-02-29, PER_TRADE",
        "mixed, 2060-12-31, CUSTOM",
        "mixed, 2000-04-30, ALL",
        "swaps, 2026-04-09, PER_TRADE",
        "irregular, 2027-01-04, BY_TYPE"
    })
    void aBookRunsWithNoRejectAndNoWarning(String mix, String date, String grouping) throws Exception {
        Path book = generate(
                "book", "--trades 1500 --cashflows all --mix " + mix + " --date " + date + " --grouping " + grouping);

        Path day = Command.runCleanly(book.resolve("job.yaml"), book.resolve("out"), date);

        assertThat(Command.select("count(DISTINCT trade_id), count(DISTINCT product)", day, "valuations"))
                .containsExactly("1500|" + (mix.equals("mixed") ? ProductType.values().length : 1));
    }

    @Test
    void theSameSeedGivesTheSameBytesAndAnotherOtherTrades() throws IOException {
        Path first = generate("first", "--trades 500 --seed 7");
        Path second = generate("second", "--trades 500 --seed 7");
        Path third = generate("third", "--trades 500 --seed 8");

        try (Stream<Path> files = Files.list(first)) {
            assertThat(files).isNotEmpty().allSatisfy(file -> assertThat(file)
                    .hasSameBinaryContentAs(second.resolve(file.getFileName())));
        }
        assertThat(Files.mismatch(first.resolve("trades-fx.csv"), third.resolve("trades-fx.csv")))
                .isPositive();
    }

    @Test
    void theSwapsAreThoseOfTheBenchmark() throws SQLException {
        Path book = generate("book", "--trades 10000 --mix swaps");

        assertThat(select(
                        book,
                        "min(DATE '2026-04-09' - start_date), max(DATE '2026-04-09' - start_date),"
                                + " min(year(end_date) - year(start_date)), max(year(end_date) - year(start_date))"))
                .containsExactly("1|1000|3|10");
        assertThat(
                        select(
                                book,
                                "DISTINCT currency, pay_frequency, pay_index, pay_compounding, pay_compounding_frequency,"
                                        + " receive_frequency, receive_index, receive_compounding, receive_compounding_frequency"))
                .containsExactlyInAnyOrder(
                        "CZK|1Y|null|null|null|6M|CZK-PRIBOR-3M|FLAT|3M",
                        "CZK|6M|CZK-PRIBOR-3M|FLAT|3M|1Y|null|null|null");
        assertThat(select(
                        book,
                        "count(DISTINCT (notional, coalesce(pay_fixed_rate, receive_fixed_rate))) > 9990,"
                                + " count(DISTINCT coalesce(pay_spread, receive_spread)) > 5000"))
                .containsExactly("true|true");
    }

    @Test
    void hardlyTwoIrregularSwapsShareTheirDates() throws SQLException {
        Path book = generate("book", "--trades 10000 --mix irregular");

        assertThat(select(book, "count(DISTINCT (start_date, end_date, stub)) > 9950"))
                .containsExactly("true");
    }

    /** Among 50 agreements the first has 1 / (1 + 1/2 + ... + 1/50) = 22% by its rank. */
    @ParameterizedTest
    @CsvSource({"'', 0.22", "--largest-share 0.9, 0.9"})
    void everyAgreementHasTradesAndTheFirstMost(String option, double share) throws SQLException {
        Path book = generate("book", "--trades 10000 --mix swaps --agreements 50 " + option);

        assertThat(select(book, "count(DISTINCT agreement_id)")).containsExactly("50");
        assertThat(Double.valueOf(
                        select(book, "avg((agreement_id = 'A01')::INT)").get(0)))
                .isCloseTo(share, within(0.015));
    }

    @Test
    void aUsersFilesAreReplacedOnlyOnRequest() throws IOException {
        Path trades = Files.writeString(folder.resolve("trades.csv"), "mine");
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        Command refused = Command.of("generate", folder, "--trades", 10, "--mix", "swaps");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("not empty", "--force");
        assertThat(Command.of("generate", trades, "--trades", 10, "--force").exitCode())
                .isEqualTo(2);
        assertThat(trades).hasContent("mine");

        generate(".", "--trades 10 --mix swaps --force");
        assertThat(trades).content().startsWith("trade_id,");
        assertThat(notes).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "--trades -1, --trades",
        "--trades 10 --agreements 0, --agreements",
        "--trades 10 --date 1999-12-31, --date",
        "--trades 1000 --largest-share 90, --largest-share",
        "--trades 1000 --largest-share 0.9 --agreements 500, --agreements",
        "--trades 10 --mix bonds, --mix"
    })
    void wrongOptionsWriteNothing(String options, String blamed) {
        Command refused = attempt("book", options);

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err().lines().findFirst().orElseThrow()).contains(blamed);
        assertThat(folder).isEmptyDirectory();
    }

    private Path generate(String name, String options) {
        Command command = attempt(name, options);
        assertThat(command.exitCode()).as(command.err()).isZero();
        return folder.resolve(name);
    }

    private Command attempt(String name, String options) {
        return Command.of(Stream.concat(
                        Stream.of("generate", folder.resolve(name)),
                        Arrays.stream(options.strip().split(" ", -1)))
                .toArray());
    }

    private static List<String> select(Path book, String columns) throws SQLException {
        return DuckDb.query("SELECT " + columns + " FROM '" + book.resolve("trades.csv") + "'");
    }
}
