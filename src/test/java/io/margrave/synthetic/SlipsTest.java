package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.DuckDb;
import io.margrave.report.Desk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each slip spoils one file of an ordinary history, on a random day. It must hold a call until it is approved. */
class SlipsTest {
    private static final int DAYS = 8;

    /**
     * What is wrong, the code that says so, the file, and SQL that spoils its table t. Yesterday's file is y, and
     * {@code $one(condition)} picks a trade that meets the condition and was in that file too.
     */
    private static final String SLIPS =
            """
            an export that is cut short; TRADE_VANISHED; trades-swaps; DELETE FROM t WHERE rowid > 800
            an empty export; TRADE_VANISHED; trades-financing; DELETE FROM t
            three zeros more; TRADE_CHANGED; trades-swaps; UPDATE t SET notional = notional || '000' $one(notional_steps IS NULL AND product = 'SWAP')
            the wrong side; TRADE_CHANGED; trades-fx; UPDATE t SET side = 'SELL' $one(side = 'BUY' AND settlement_date > '2027')
            the wrong agreement; TRADE_CHANGED; trades-rates; UPDATE t SET agreement_id = 'A2' $one(agreement_id = 'A1' AND product = 'CAP')
            the wrong currency; TRADE_CHANGED; trades-fx; UPDATE t SET reference_currency = 'USD', pair = 'USD/CZK' $one(pair = 'EUR/CZK' AND settlement_date > '2027')
            a swapped year; TRADE_CHANGED; trades-swaps; UPDATE t SET end_date = replace(end_date, '2031', '2041') $one(end_date LIKE '2031%')
            a fixed rate's point; TRADE_CHANGED; trades-swaps; UPDATE t SET pay_fixed_rate = '0.0' || replace(pay_fixed_rate, '.', '') $one(pay_fixed_rate IS NOT NULL AND end_date > '2030')
            a spread in the wrong unit; TRADE_CHANGED; trades-swaps; UPDATE t SET pay_spread = '15%' $one(pay_index IS NOT NULL AND product = 'SWAP' AND end_date > '2032')
            a forward rate's digits swapped; TRADE_CHANGED; trades-fx; UPDATE t SET rate = '42' || rate[3:] $one(product = 'FX_FORWARD' AND rate LIKE '24.%' AND settlement_date > '2027')
            a Margin Ratio's digits swapped; TRADE_CHANGED; trades-financing; UPDATE t SET margin_ratio = '140%' $one(margin_ratio = '104%' AND start_date < '2026-04' AND coalesce(end_date, '3') > '2026-05')
            a new trade with zeros more; OUTSIZED_TRADE; trades-swaps; INSERT INTO t SELECT * REPLACE ('NEW' AS trade_id, '900000000000' AS notional) FROM t $one(notional_steps IS NULL AND currency = 'CZK')
            a new trade's rate in the wrong unit; IMPLAUSIBLE; trades-swaps; INSERT INTO t SELECT * REPLACE ('NEW' AS trade_id, '$today' AS start_date, '0.035%' AS pay_fixed_rate) FROM t $one(pay_fixed_rate IS NOT NULL AND notional_steps IS NULL AND end_date > '2030')
            a new option's premium with zeros more; IMPLAUSIBLE; trades-rates; INSERT INTO t SELECT * REPLACE ('NEW' AS trade_id, '2026-05-04' AS premium_date, notional || '0' AS premium) FROM t $one(product = 'CAP' AND end_date > '2027')
            a repo's nominal in thousands; IMPLAUSIBLE; trades-financing; UPDATE t SET quantity = quantity[:-4] $one(product = 'REPO' AND start_date < '2026-04' AND end_date > '2026-05')
            a terminated trade that stays; TRADE_TERMINATED; ../terminations; INSERT INTO t VALUES ('T0001', '2026-04-01'), ('T0002', '2026-04-01')
            yesterday's curves; STALE_MARKET; curves; DELETE FROM t; INSERT INTO t FROM y
            a curve in the wrong unit; MARKET_JUMP; curves; UPDATE t SET discount_factor = round(discount_factor::DOUBLE ^ 0.01, 10) WHERE curve = 'CZK'
            a curve that is cut short; MARKET_JUMP; curves; DELETE FROM t WHERE curve = 'EUR' AND date > '2032'
            an exchange rate upside down; MARKET_JUMP; ../fx-rates; UPDATE t SET rate = round(1 / rate::DOUBLE, 6) WHERE pair = 'EUR/USD' AND date = '$today'
            yesterday's exchange rates under today's date; STALE_MARKET; ../fx-rates; UPDATE t SET rate = (SELECT o.rate FROM t o WHERE o.pair = t.pair AND o.date = '$yesterday') WHERE date = '$today'
            a fixing in the wrong unit; MARKET_JUMP; ../fixings; UPDATE t SET rate = '0.036%' WHERE index = 'CZK-PRIBOR-6M' AND date = '$today'
            volatilities in the wrong unit; MARKET_JUMP; volatilities; UPDATE t SET volatility = '0.4%' WHERE name = 'EUR/CZK'
            bond prices as fractions; IMPLAUSIBLE; prices; UPDATE t SET bid = round(bid::DOUBLE / 100, 5), ask = round(ask::DOUBLE / 100, 5) WHERE security_id LIKE 'BOND%'
            share prices in hellers; MARKET_JUMP; prices; UPDATE t SET bid = round(bid::DOUBLE * 100), ask = round(ask::DOUBLE * 100) WHERE security_id LIKE 'SHARE%'
            yesterday's prices under today's date; STALE_MARKET; prices; DELETE FROM t; INSERT INTO t SELECT * REPLACE ('$today' AS date) FROM y
            yesterday's quotations; STALE_MARKET; quotations; DELETE FROM t; INSERT INTO t FROM y
            quotations with zeros more; MARKET_JUMP; quotations; UPDATE t SET bid = replace(bid, '.', '') || '0', offer = replace(offer, '.', '') || '0'
            quotations from the dealer's side; MARKET_JUMP; quotations; UPDATE t SET bid = -offer::DECIMAL, offer = -bid::DECIMAL
            quotations in thousands; MARKET_JUMP; quotations; UPDATE t SET bid = round(bid::DOUBLE / 1000, 2), offer = round(offer::DOUBLE / 1000, 2)
            quotations in the wrong currency; MARKET_JUMP; quotations; UPDATE t SET currency = 'CZK'
            a minimum with zeros more; TERMS_CHANGED; ../agreements; UPDATE t SET minimum_transfer = minimum_transfer || '000'
            """;

    private record Slip(String name, String code, String file, String sql) {}

    @TestFactory
    Stream<DynamicTest> eachSlipIsCaught(@TempDir Path folder) throws IOException {
        Command.of(
                "generate",
                folder,
                "--trades",
                2000,
                "--agreements",
                2,
                "--grouping",
                "ALL",
                "--days",
                DAYS,
                "--cashflows",
                "none");
        Path job = folder.resolve("job.yaml");
        Files.writeString(job, Files.readString(job) + "  approvals: approvals.csv\nreport: false\n");
        approve(folder, List.of());
        List<String> dates = Desk.filesIn(folder).stream()
                .filter(Files::isDirectory)
                .map(day -> day.getFileName().toString())
                .toList();
        Random random = new Random(15);
        Map<Integer, List<Slip>> byDay = SLIPS.lines()
                .map(line -> line.split("; ", 4))
                .map(cells -> new Slip(cells[0], cells[1], cells[2], cells[3]))
                .collect(Collectors.groupingBy(slip -> 1 + random.nextInt(DAYS - 1)));

        List<DynamicTest> story = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            String today = dates.get(day);
            String yesterday = dates.get(Math.max(0, day - 1));
            for (Slip slip : byDay.getOrDefault(day, List.of())) {
                story.add(DynamicTest.dynamicTest(slip.name(), () -> play(slip, folder, yesterday, today)));
            }
            story.add(DynamicTest.dynamicTest(today + " as it should be", () -> run(folder, today, 0)));
        }
        return story.stream();
    }

    private static void play(Slip slip, Path folder, String yesterday, String today) throws Exception {
        Path file = folder.resolve(today).resolve(slip.file() + ".csv");
        byte[] right = Files.readAllBytes(file);
        try {
            String sql = slip.sql()
                    .replace("$today", today)
                    .replace("$yesterday", yesterday)
                    .replaceAll(
                            "\\$one\\((.*)\\)",
                            "WHERE trade_id = (SELECT min(trade_id) FROM t WHERE $1 AND trade_id IN (SELECT trade_id FROM y))");
            DuckDb.query("CREATE TABLE t AS FROM %s; CREATE TABLE y AS FROM %s; %s; COPY t TO '%s'"
                    .formatted(csv(file), csv(folder.resolve(yesterday).resolve(slip.file() + ".csv")), sql, file));

            Path day = run(folder, today, 3);

            assertThat(Command.select("DISTINCT code", day, "exceptions")).contains(slip.code());
            assertThat(Command.select("message", day, "exceptions"))
                    .allMatch(message -> message.matches(".* The group.* To accept this: margrave record approval .*"));
            List<String> touched = Command.select("DISTINCT agreement_id", day, "exceptions");
            assertThat(Command.select("agreement_id || status", day, "exposures"))
                    .containsAll(touched.stream()
                            .map(agreement -> agreement + "REVIEW")
                            .toList());
            assertThat(Command.select("agreement_id", day, "instructions")).noneMatch(touched::contains);

            approve(folder, Command.select("concat_ws(',', since, agreement_id, code, 'boss')", day, "exceptions"));
            run(folder, today, 0);
        } finally {
            Files.write(file, right);
            approve(folder, List.of());
        }
    }

    private static String csv(Path file) {
        return "read_csv('" + file + "', all_varchar = true, header = true)";
    }

    private static void approve(Path folder, List<String> rows) throws IOException {
        Files.writeString(
                folder.resolve("approvals.csv"), "date,agreement_id,code,approved_by\n" + String.join("\n", rows));
    }

    private static Path run(Path folder, String date, int exitCode) {
        Command run = Command.of("run", folder.resolve("job.yaml"), "--date", date, "--rerun");
        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(exitCode);
        return folder.resolve("out").resolve(date);
    }
}
