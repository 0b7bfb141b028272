package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.margrave.basics.Convention;
import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.market.MarketFolder;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.market.Market;
import io.margrave.payment.Payment.Direction;
import io.margrave.payment.Working;
import io.margrave.storage.Location;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns text into valued trades, through the readers that a run uses. Each {@code with} gives a new desk.
 *
 * <p>A trade is written as its cells: {@code "product=SWAP notional=100"}. A later cell replaces an earlier one of the
 * same column, and an empty one clears it, so a test states only what differs from a base trade.
 */
public final class Desk {
    /** A Thursday. Good Friday was 3 April, and Easter Monday 6 April. */
    public static final LocalDate TODAY = LocalDate.of(2026, 4, 9);

    /** A swap whose paid leg is nothing, so that the bare terms describe the leg that we receive. */
    private static final String ONE_LEG =
            "product=SWAP currency=CZK notional=10000000 day_count=Actual/360 pay_fixed_amount=0 ";

    private static final Pattern BETWEEN_CELLS = Pattern.compile("\\s+(?=[a-z_]+=)");

    private final LocalDate date;
    private final List<Consumer<MarketFolder>> inputs;
    private final Function<Market, TradeDefaults> agreement;
    private final Warnings warnings = new Warnings();
    private MarketFolder folder;
    private Market market;

    private Desk(LocalDate date, List<Consumer<MarketFolder>> inputs, Function<Market, TradeDefaults> agreement) {
        this.date = date;
        this.inputs = inputs;
        this.agreement = agreement;
    }

    /** No market data, and an agreement that elects nothing. */
    public static Desk empty() {
        return new Desk(TODAY, List.of(), null).withAgreement("CZPR", Convention.FOLLOWING, 5, NegativeRates.NEGATIVE);
    }

    public Desk on(String valuationDate) {
        return new Desk(LocalDate.parse(valuationDate), inputs, agreement);
    }

    /** Our cost of funds is 4%, and theirs 6%. */
    public Desk withAgreement(String calendar, Convention convention, int rateDecimals, NegativeRates negativeRates) {
        return new Desk(
                date,
                inputs,
                loaded -> new TradeDefaults(
                        loaded.calendars().named(calendar),
                        convention,
                        rateDecimals,
                        negativeRates,
                        new BigDecimal("0.04"),
                        new BigDecimal("0.06")));
    }

    public Desk withoutCostOfFunds() {
        return new Desk(
                date,
                inputs,
                agreement.andThen(terms -> new TradeDefaults(
                        terms.calendar(),
                        terms.convention(),
                        terms.rateDecimals(),
                        terms.negativeRates(),
                        null,
                        null)));
    }

    public Desk securedIn(Currency collateral) {
        return new Desk(
                date,
                inputs,
                agreement.andThen(terms -> new TradeDefaults(
                        terms.calendar(),
                        terms.convention(),
                        terms.rateDecimals(),
                        terms.negativeRates(),
                        terms.costOfFundsUs(),
                        terms.costOfFundsThem(),
                        collateral)));
    }

    public Desk with(Consumer<MarketFolder> input) {
        return new Desk(date, Stream.concat(inputs.stream(), Stream.of(input)).toList(), agreement);
    }

    /** A file of one input: its header, then its rows. */
    public Desk with(String input, String... lines) {
        return with(files -> files.with(input, String.join("\n", lines) + "\n"));
    }

    public Desk withSetting(String jobLine) {
        return with(files -> files.set(jobLine));
    }

    /** Such as {@code "2025-01-13=4% 2025-04-11=4.5%"}. */
    public Desk withFixings(String index, String fixings) {
        return with("fixings", "index,date,rate", (" " + fixings).replaceAll("\\s+(\\S+)=", "\n" + index + ",$1,"));
    }

    /** Flat, continuously compounded. */
    public Desk withCurve(String name, double zeroRate) {
        return with(
                "curves",
                "curve,date,zero_rate",
                name + ",2099-01-01," + BigDecimal.valueOf(zeroRate).toPlainString());
    }

    /** The rate of the date that the desk has now. */
    public Desk withRate(String pair, double rate) {
        return with("fx-rates", "date,pair,rate", date + "," + pair + "," + rate);
    }

    public Desk withVolatility(String name, String kind, String model, String volatility) {
        return with("volatilities", "name,kind,model,volatility", String.join(",", name, kind, model, volatility));
    }

    public synchronized Market market() {
        if (market == null) {
            market = inFolder(path -> {
                folder = new MarketFolder(path).on(date);
                inputs.forEach(input -> input.accept(folder));
                return folder.market();
            });
        }
        return market;
    }

    /** The codes of the warnings so far. */
    public List<String> warnings() {
        market();
        return Stream.concat(
                        folder.warnings().stream().map(warning -> warning.substring(0, warning.indexOf(':'))),
                        warnings.list().stream().map(Warnings.Warning::code))
                .toList();
    }

    /** Its id is T1 unless it says otherwise. */
    public Trade read(String terms) {
        return readAll(List.of(terms)).get(0);
    }

    public List<Trade> readAll(List<String> trades) {
        List<Map<String, String>> rows = trades.stream().map(Desk::cells).toList();
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        StringBuilder csv = new StringBuilder(String.join(",", columns)).append('\n');
        for (Map<String, String> row : rows) {
            csv.append(columns.stream()
                    .map(column -> row.getOrDefault(column, ""))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return readCsv(csv.toString());
    }

    public List<Trade> readCsv(String csv) {
        TradeRows reader = new TradeRows(market(), warnings);
        return inFolder(path -> {
            InputFile file = InputFile.of(Location.of(Files.writeString(path.resolve("trades.csv"), csv)));
            List<Trade> trades = new ArrayList<>();
            Table.open(file, TradeColumns.SCHEMA, List.of(), warnings)
                    .forEach(row ->
                            trades.add(reader.read(row, row.text(TradeColumns.AGREEMENT_ID), agreement.apply(market))));
            return trades;
        });
    }

    /** In CZK, with all its payments. */
    public Valued value(String terms) {
        return value(terms, Currency.CZK, CashflowScope.ALL);
    }

    public Valued value(String terms, Currency base, CashflowScope scope) {
        return value(read(terms), base, scope);
    }

    /** Values it as a run does and as {@code explain} does, and requires the same result. */
    public Valued value(Trade trade, Currency base, CashflowScope scope) {
        Valuer valuer = new Valuer(market(), scope);
        Valuation valuation = valuer.value(trade, base);
        assertThat(valuer.value(trade, base, new Working() {})).isEqualTo(valuation);
        return new Valued(
                valuation, valuation.cashflows().stream().map(Cashflow::payment).toList());
    }

    /** One leg that we receive: by default CZK 10,000,000, Actual/360. */
    public Valued leg(String terms) {
        return value(ONE_LEG + terms).only(payment -> payment.leg() == Direction.RECEIVE);
    }

    public Refusal refusal(String terms) {
        return refusalOf(() -> value(terms));
    }

    public Refusal refusalOfLeg(String terms) {
        return refusal(ONE_LEG + terms);
    }

    public static Refusal refusalOf(Runnable action) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    public static int day(String date) {
        return (int) LocalDate.parse(date).toEpochDay();
    }

    /** From a date back to {@link #TODAY}, on a flat curve. */
    public static double discount(double zeroRate, String date) {
        return Math.exp(-zeroRate * (day(date) - TODAY.toEpochDay()) / 365);
    }

    /** The simple Actual/360 rate of a deposit of so many days, on a flat curve. */
    public static double forward(double zeroRate, int days) {
        return Math.expm1(zeroRate * days / 365) * 360 / days;
    }

    private static Map<String, String> cells(String terms) {
        Map<String, String> cells = new LinkedHashMap<>();
        BETWEEN_CELLS
                .splitAsStream("trade_id=T1 agreement_id=A1 " + terms.strip())
                .forEach(
                        cell -> cells.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1)));
        return cells;
    }

    private interface FolderWork<T> {
        T in(Path folder) throws IOException;
    }

    /** Not JUnit's temporary folder, since a desk may be a constant, or serve a property. */
    private static <T> T inFolder(FolderWork<T> work) {
        try {
            Path path = Files.createTempDirectory("desk");
            try {
                return work.in(path);
            } finally {
                Location.of(path).delete();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
