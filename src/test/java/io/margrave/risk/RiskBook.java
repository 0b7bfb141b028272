package io.margrave.risk;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.margrave.batch.Book;
import io.margrave.batch.Day;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.TradeValuer;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.margin.Exposure;
import io.margrave.risk.move.RiskKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generated book of every product, with a group of its own for each of the rarer terms. Its files can be rewritten. */
public final class RiskBook {
    static final LocalDate TODAY = LocalDate.parse(Book.DATE);

    private static final String CZK_SWAP =
            "product=SWAP,currency=CZK,notional=200000000,start_date=2026-02-16,end_date=2031-05-15,"
                    + "day_count=Actual/360,frequency=6M,pay_fixed_rate=3.6%,";
    private static final String PRIBOR = CZK_SWAP + "receive_index=CZK-PRIBOR-3M,receive_spread=-3.1%,";
    private static final String COMPOUNDED = PRIBOR + "receive_compounding_frequency=3M,receive_compounding=";
    private static final String CZEONIA = CZK_SWAP + "receive_index=CZK-CZEONIA,receive_spread=20bp,";
    private static final String SWAPTION =
            "product=SWAPTION,side=BUY,currency=CZK,notional=100000000,start_date=2027-01-15,end_date=2031-01-15,"
                    + "day_count=Actual/360,pay_fixed_rate=3.9%,pay_frequency=1Y,receive_index=CZK-PRIBOR-6M,receive_frequency=6M,expiry_date=2027-01-13,";
    private static final String FX_OPTION =
            "product=FX_OPTION,side=BUY,option_type=CALL,reference_currency=EUR,settlement_currency=CZK,"
                    + "reference_amount=1000000,pair=EUR/CZK,rate=24.5,expiry_date=2026-10-13,settlement_date=2026-10-15,";
    private static final String CROSS =
            "product=CROSS_CURRENCY_SWAP,start_date=2026-03-10,end_date=2029-03-10,frequency=3M,day_count=Actual/360,"
                    + "pay_currency=CZK,pay_notional=244000000,pay_index=CZK-PRIBOR-3M,receive_currency=EUR,receive_notional=10000000,receive_index=EUR-EURIBOR-3M,";

    /** A later cell replaces an earlier one. */
    private static final List<String> RARE = List.of(
            PRIBOR + "receive_negative_rates=ZERO",
            PRIBOR + "receive_gearing=1.7",
            PRIBOR + "receive_gearing=-1,receive_spread=3.9%,receive_negative_rates=ZERO",
            PRIBOR + "receive_floor_rate=0.5%,receive_cap_rate=1.5%",
            PRIBOR + "receive_in_arrears=YES",
            PRIBOR + "receive_reset_frequency=1M,receive_averaging=WEIGHTED",
            PRIBOR + "stub=SHORT_FINAL,end_date=2031-06-30,receive_final_stub_index=CZK-PRIBOR-3M|CZK-PRIBOR-6M",
            PRIBOR + "receive_spread_steps=2028-02-16=1%,notional_steps=2029-02-16=50000000,payment_lag=2",
            PRIBOR + "fees_paid=2027-01-04=250000,fee_currency=EUR",
            PRIBOR + "agreement_id=SECURED",
            COMPOUNDED + "FLAT",
            COMPOUNDED + "FLAT,receive_negative_rates=ZERO",
            COMPOUNDED + "COMPOUNDING,frequency=1Y",
            COMPOUNDED + "COMPOUNDING,frequency=1Y,receive_negative_rates=ZERO",
            COMPOUNDED + "COMPOUNDING,frequency=TERM",
            COMPOUNDED + "SPREAD_EXCLUSIVE",
            COMPOUNDED + "SPREAD_EXCLUSIVE,receive_negative_rates=ZERO",
            CZEONIA + "receive_lookback=5",
            CZEONIA + "receive_lookback=5,receive_observation_shift=YES",
            CZEONIA + "receive_lockout=3",
            CZEONIA + "receive_averaging=ARITHMETIC",
            CZEONIA + "receive_averaging=WEIGHTED",
            CZEONIA + "receive_daily_floor_rate=3%",
            CZEONIA + "calendar=EUTA,business_day_convention=NO_ADJUST",
            CZEONIA + "receive_compounding=FLAT,receive_compounding_frequency=3M",
            CROSS + "pay_fx_reset=YES",
            CROSS + "agreement_id=SECURED",
            SWAPTION + "settlement=CASH",
            SWAPTION + "settlement=CASH,cash_settlement_method=PAR_YIELD",
            SWAPTION + "exercise_style=BERMUDAN,exercise_dates=2027-01-13|2028-01-13,expiry_date=2028-01-13",
            SWAPTION + "exercise_style=AMERICAN",
            SWAPTION + "expiry_date=2026-04-09,pay_fixed_rate=3%",
            SWAPTION + "expiry_date=2026-04-01,exercised=YES",
            FX_OPTION + "exercise_style=AMERICAN",
            FX_OPTION + "product=NDO",
            FX_OPTION + "barrier_type=UP_OUT,barrier_level=33",
            FX_OPTION + "barrier_type=DOWN_IN,barrier_level=19,option_type=PUT",
            "product=FRA,side=SELL,currency=CZK,notional=500000000,start_date=2026-07-15,end_date=2026-10-15,day_count=Actual/360,index=CZK-PRIBOR-3M,fixed_rate=3.5%");

    private final Path folder;

    public RiskBook(Path folder, int trades, long seed, String grouping) throws IOException {
        this.folder = folder;
        assertThat(Book.execute(
                                "generate",
                                folder.toString(),
                                "--trades",
                                "" + trades,
                                "--seed",
                                "" + seed,
                                "--grouping",
                                grouping,
                                "--cashflows",
                                "none")
                        .exit())
                .isZero();
        List<Map<String, String>> agreements = read("agreements.csv");
        agreements.add(cells("agreement_id=RARE,base_currency=EUR,grouping=PER_TRADE"));
        agreements.add(cells("agreement_id=SECURED,base_currency=CZK,grouping=PER_TRADE,collateral_currency=EUR"));
        write("agreements.csv", agreements);
        write(
                "rare.csv",
                IntStream.range(0, RARE.size())
                        .mapToObj(i -> cells("trade_id=R" + i + ",agreement_id=RARE," + RARE.get(i)))
                        .toList());
        List<Map<String, String>> curves = read("curves.csv");
        curves.add(cells("curve=CZK@EUR,date=2028-04-10,discount_factor=0.935"));
        curves.add(cells("curve=CZK@EUR,date=2036-04-09,discount_factor=0.7"));
        write("curves.csv", curves);
        // Stated, so that shifting a price needs none of our day counts.
        Set<String> bonds = read("securities.csv").stream()
                .filter(row -> row.get("kind").equals("BOND"))
                .map(row -> row.get("security_id"))
                .collect(Collectors.toSet());
        edit("prices.csv", row -> row.put("accrued", bonds.contains(row.get("security_id")) ? "1.25" : ""));
        // A rate published today is a fixing, which a scenario leaves, and a shifted file cannot.
        write(
                "trades-fx.csv",
                read("trades-fx.csv").stream()
                        .filter(row ->
                                !Book.DATE.equals(row.get("fixing_date")) && !Book.DATE.equals(row.get("expiry_date")))
                        .toList());
        Files.writeString(jobFile(), Files.readString(jobFile()).replace("trades: [", "trades: [rare.csv, "));
    }

    /** With scenarios and sensitivities, and these further keys. */
    public static RiskBook withAllRisk(Path folder, String... jobLines) throws IOException {
        RiskBook book = new RiskBook(folder, 300, 7, "BY_TYPE");
        book.input(
                "scenarios",
                "scenario,kind,name,shift,tenor\n"
                        + FileShift.random(book, 7, 1, RiskKind.RATE, RiskKind.FX, RiskKind.VOLATILITY, RiskKind.PRICE)
                                .asScenario("all"));
        book.configure(
                "sensitivities: trade",
                "supervisory-shocks: true",
                "shock-sizes: {INR: 400/500/300}",
                String.join("\n", jobLines));
        return book;
    }

    static Map<String, String> cells(String text) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String cell : text.split(",", -1)) {
            cells.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
        }
        return cells;
    }

    /** Gives the agreements that have one group these margin terms. */
    RiskBook under(String terms) throws IOException {
        edit(
                "agreements.csv",
                row -> row.put("margin_terms", row.get("grouping").equals("ALL") ? terms : ""));
        return this;
    }

    public Path jobFile() {
        return folder.resolve("job.yaml");
    }

    /** Adds keys to the job. */
    public void configure(String... lines) throws IOException {
        Files.writeString(jobFile(), String.join("\n", lines) + "\n" + Files.readString(jobFile()));
    }

    /** Adds an input to the job. */
    public void input(String kind, String content) throws IOException {
        Files.writeString(folder.resolve(kind + ".csv"), content);
        Files.writeString(
                jobFile(),
                Files.readString(jobFile()).replace("inputs:\n", "inputs:\n  " + kind + ": " + kind + ".csv\n"));
    }

    /** The job as it now is, with its files. */
    RiskBook copyTo(Path other) throws IOException {
        Files.createDirectories(other);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, other.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return new RiskBook(other);
    }

    private RiskBook(Path folder) {
        this.folder = folder;
    }

    List<Map<String, String>> read(String name) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
            reader.forEach(row -> rows.add(new LinkedHashMap<>(row.getFieldsAsMap())));
        }
        return rows;
    }

    void write(String name, List<Map<String, String>> rows) throws IOException {
        List<String> header =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        try (CsvWriter out = CsvWriter.builder().build(folder.resolve(name))) {
            out.writeRecord(header);
            rows.forEach(row -> out.writeRecord(
                    header.stream().map(column -> row.getOrDefault(column, "")).toList()));
        }
    }

    void edit(String name, Consumer<Map<String, String>> change) throws IOException {
        List<Map<String, String>> rows = read(name);
        rows.forEach(change);
        write(name, rows);
    }

    public Day run(String output, String... options) {
        Book.Result result = Book.execute(Stream.concat(
                        Stream.of(
                                "run",
                                jobFile().toString(),
                                "--output",
                                folder.resolve(output).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
        assertThat(result.exit()).as(result.said()).isZero();
        return new Day(folder.resolve(output).resolve(Book.DATE));
    }

    /** By agreement and group, with no term recorded. */
    Map<String, Exposure> valuePlainly() throws IOException {
        Inputs inputs = Inputs.load(JobFile.load(jobFile(), Overrides.NONE));
        Map<String, Exposure> exposures = new TreeMap<>();
        Pipeline.of(inputs.with(RiskPlan.none(inputs.market())))
                .valueInMemory(() -> (row, outcome) -> assertThat(outcome).isInstanceOf(TradeValuer.Valued.class))
                .book()
                .callEach(
                        key -> true,
                        group -> exposures.put(
                                group.key().agreementId() + "|" + group.key().groupId(),
                                group.result().exposure()));
        return exposures;
    }
}
