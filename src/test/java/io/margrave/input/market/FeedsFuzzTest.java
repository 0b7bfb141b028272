package io.margrave.input.market;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.input.fpml.Fpml;
import io.margrave.market.Market;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give values or clear errors, and nothing else. For a longer run, set {@code -Dfuzz.rounds}. */
class FeedsFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 12);
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d.%-]+");
    private static final Pattern ELEMENT_TEXT = Pattern.compile("(?<=>)[^<\\s]+(?=<)|(?<=href=\")\\w+");

    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "13",
            "999",
            "99999",
            "1e999999999",
            "1e-30",
            "0.0000000001",
            "99999999999999999",
            "NaN",
            "N/A",
            "null",
            "99%",
            "-99%",
            "1950-01-01",
            "2099-12-31",
            "2199-12-31",
            "2026-02-30",
            "2026-04-09",
            "2026-05-16",
            "1D",
            "999Y",
            "T",
            "D",
            "W",
            "Y",
            "NONE",
            "EOM",
            "IMM",
            "MON",
            "EUR",
            "XDR",
            "us",
            "fixedDates",
            "USD-SOFR-COMPOUND",
            "BRL-CDI",
            "GB-RPI",
            "PRECEDING",
            "Calendar",
            "true",
            "ž€\u0001");
    private static final String MARKS = "|,;\"\n<>/&{}[]:# ";

    private static final Map<String, String> TABLES = Map.of(
            "fixings", "index,date,rate,published\nESTR,2026-04-07,2%,\nESTR,2026-04-07,2.1%,2026-04-08\n",
            "fx-rates",
                    "date,pair,bid,ask,value_date\n2026-04-09,EUR/CZK,24.3,24.5,2026-04-13\n2026-04-09,CZK/EUR,0.04098,0.04099,\n",
            "curves", "curve,date,discount_factor,zero_rate\nCZK,2027-04-09,0.96,\nCZK,2030-04-09,,4%\n",
            "curve-quotes", "curve,instrument,tenor,quote\nCZK,DEPOSIT,1W,3%\nCZK,FRA,3x6,3.2%\nCZK,SWAP,2Y,3.5%\n",
            "volatilities",
                    "name,kind,model,volatility,expiry,tenor,strike\nCZK-PRIBOR-6M,SWAPTION,NORMAL,70bp,6M,5Y,3%\n",
            "securities",
                    "security_id,kind,currency,maturity_date,coupon,coupon_frequency,day_count\nB,BOND,CZK,2030-01-15,4%,6M,ICMA\n",
            "holidays", "calendar,date,open\nCZPR,2026-06-01,NO\n");

    private final Random random = new Random(20260409);
    private Path folder;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
    }

    @Test
    void publishersFiles() throws Exception {
        Path samples = Path.of(Objects.requireNonNull(getClass().getResource("/io/margrave/input/publisher/fred.csv"))
                        .toURI())
                .getParent();
        try (Stream<Path> files = Files.list(samples)) {
            for (Path file : files.filter(each -> !each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String text = Files.readString(file);
                load(
                        new MarketFolder(folder)
                                        .with("fixings", text)
                                        .problems()
                                        .isEmpty()
                                ? "fixings"
                                : "fx-rates",
                        text);
            }
        }
    }

    @Test
    void ourTables() {
        new TreeMap<>(TABLES).forEach(this::load);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swap", "cross-currency", "cap", "swaption", "fra", "ndf", "ndo"})
    void confirmations(String name) {
        Market market = new MarketFolder(folder).market();
        String xml = MarketFolder.resource("fpml/" + name + ".xml");
        for (int round = 0; round < ROUNDS; round++) {
            String damaged = round % 5 == 0 ? damage(xml) : replaceOne(ELEMENT_TEXT, replaceOne(ELEMENT_TEXT, xml));
            MarketFolder job = new MarketFolder(folder).with("trades", damaged, "party: us", "agreement: A1");
            assertClear(damaged, () -> {
                job.tradeRows(new Fpml(market.indices(), new Warnings()))
                        .forEach(row -> MarketFolder.trade(row, market));
                return List.of();
            });
        }
    }

    private void load(String input, String text) {
        for (int round = 0; round < ROUNDS; round++) {
            String damaged = damage(round % 3 == 0 ? damage(text) : text);
            assertClear(damaged, new MarketFolder(folder).with(input, damaged)::problems);
        }
    }

    private static void assertClear(String input, Supplier<List<Problem>> reading) {
        List<Problem> problems;
        try {
            problems = reading.get();
        } catch (UnusableInput unusable) {
            problems = unusable.problems();
        } catch (Refusal refusal) {
            problems = List.of(refusal.at("trades", 1));
        } catch (RuntimeException crash) {
            throw new AssertionError("Crashed on:\n" + input, crash);
        }
        assertThat(problems).as(input).allSatisfy(problem -> assertThat(problem.message())
                .hasSizeBetween(15, 1000)
                .doesNotContain("Exception", "java."));
    }

    private String damage(String text) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(40));
        return switch (random.nextInt(7)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            case 3 -> text.substring(0, at) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(at);
            default -> replaceOne(TOKEN, text);
        };
    }

    private String replaceOne(Pattern pattern, String text) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text;
        }
        MatchResult one = found.get(random.nextInt(found.size()));
        return text.substring(0, one.start()) + VALUES.get(random.nextInt(VALUES.size())) + text.substring(one.end());
    }
}
