package io.margrave.input.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.margrave.basics.Convention;
import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Problem;
import io.margrave.basics.Real;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Layout;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.market.Market;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job's folder, filled by a test, and what loading its market gives. */
public final class MarketFolder {
    public static final LocalDate TODAY = LocalDate.of(2026, 4, 9);

    private final Path folder;
    private final Map<String, List<String>> inputs = new LinkedHashMap<>();
    private final List<String> settings = new ArrayList<>();
    private LocalDate date = TODAY;
    private Warnings warnings = new Warnings();
    private int files;

    public MarketFolder(Path folder) {
        this.folder = folder;
    }

    /** Skips the test where the publishers' files are not at hand. */
    public static Path publicFile(String name) {
        Path file = Path.of("../shared/public-data", name).toAbsolutePath();
        assumeTrue(Files.exists(file), "needs " + name);
        return file;
    }

    /** A made-up file, by its path under {@code io/margrave/input}. */
    public static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(MarketFolder.class.getResourceAsStream("/io/margrave/input/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public MarketFolder on(LocalDate valuationDate) {
        date = valuationDate;
        return this;
    }

    public MarketFolder set(String jobLine) {
        settings.add(jobLine);
        return this;
    }

    /** Files are named in order: 1.txt, 2.txt. */
    public MarketFolder with(String input, String text, String... options) {
        return with(input, write(++files + ".txt", text), options);
    }

    public MarketFolder with(String input, Path file, String... options) {
        String path = file.startsWith(folder) ? folder.relativize(file).toString() : file.toString();
        String entry = Stream.concat(Stream.of("path: '" + path + "'"), Stream.of(options))
                .collect(Collectors.joining(", ", "{", "}"));
        inputs.computeIfAbsent(input, unused -> new ArrayList<>()).add(entry);
        return this;
    }

    public JobFile job() {
        StringBuilder yaml = new StringBuilder("name: test\noutput: out\nvaluation-date: " + date + "\n");
        settings.forEach(line -> yaml.append(line).append('\n'));
        yaml.append("inputs:\n");
        for (String required : List.of("agreements", "trades")) {
            inputs.putIfAbsent(
                    required,
                    List.of(write(required + ".csv", "agreement_id\n")
                            .getFileName()
                            .toString()));
        }
        inputs.forEach((input, entries) -> yaml.append("  " + input + ": " + entries + "\n"));
        return JobFile.load(write("job.yaml", yaml.toString()), JobFile.Overrides.NONE);
    }

    public Market market() {
        Problems problems = new Problems();
        Market market = load(problems);
        assertThat(problems.list()).isEmpty();
        return market;
    }

    public List<Problem> problems() {
        Problems problems = new Problems();
        load(problems);
        return problems.list();
    }

    public Problem onlyProblem() {
        List<Problem> problems = problems();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    /** Of the latest loading, and of the use of its market since. */
    public List<String> warnings() {
        return warnings.list().stream()
                .map(warning -> warning.code() + ": " + warning.message())
                .toList();
    }

    public List<Row> tradeRows(Layout... layouts) {
        List<Row> rows = new ArrayList<>();
        Table.open(job().files(InputKind.TRADES).get(0), TradeColumns.SCHEMA, List.of(layouts), warnings)
                .forEach(rows::add);
        return rows;
    }

    public static Trade trade(Row row, Market market) {
        TradeDefaults defaults = new TradeDefaults(
                market.calendars().named("CZPR"), Convention.FOLLOWING, 5, NegativeRates.NEGATIVE, null, null);
        return new TradeRows(market, new Warnings()).read(row, row.text(TradeColumns.AGREEMENT_ID), defaults);
    }

    public static double fixing(Market market, String index, String date) {
        return market.source(market.indices().named(index))
                .on(Days.of(LocalDate.parse(date)))
                .rate()
                .toDouble();
    }

    /** NaN if there is none. */
    public static double exchangeRate(Market market, String pair, String date, @Nullable String source) {
        CurrencyPair quoted = new CurrencyPair(Currency.of(pair.substring(0, 3)), Currency.of(pair.substring(4)));
        return market.fxRates()
                .fixing(quoted, LocalDate.parse(date), source)
                .map(Real::toDouble)
                .orElse(Double.NaN);
    }

    private Market load(Problems problems) {
        warnings = new Warnings();
        return MarketLoader.load(job(), problems, warnings);
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
