package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.CURVE;
import static io.margrave.input.market.MarketColumns.INDEX;
import static io.margrave.input.market.MarketColumns.PAIR;
import static io.margrave.input.market.MarketColumns.TENOR;

import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.calibration.Calibration;
import io.margrave.calibration.CurveRoles;
import io.margrave.calibration.Instrument;
import io.margrave.calibration.Instruments;
import io.margrave.calibration.Instruments.Tenor;
import io.margrave.calibration.QuoteMoves;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.CalibratedCurves;
import io.margrave.market.Curve;
import io.margrave.market.CurveQuote;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code curve-quotes}: the instruments from which curves are calibrated. */
final class CurveQuoteTable {
    private static final Column INSTRUMENT = Column.of("instrument");
    private static final Column QUOTE = Column.of("quote");
    private static final Column POINT_SIZE = Column.of("point_size");
    private static final Column FLAT_INDEX = Column.of("flat_index");

    static final Schema SCHEMA = Schema.of("curve-quotes")
            .required(CURVE, INSTRUMENT, TENOR, QUOTE)
            .optional(PAIR, POINT_SIZE, INDEX, FLAT_INDEX, AsOf.COLUMN);

    private static final Pattern FRA_MONTHS = Pattern.compile("(?i)(\\d{1,2})M? ?[x×] ?(\\d{1,2})M?");

    private enum Kind {
        DEPOSIT,
        FRA,
        SWAP,
        OIS,
        FX_POINTS,
        XCCY_BASIS
    }

    private record Quote(
            Kind kind, BigDecimal value, @Nullable CurrencyPair pair, List<RateIndex> indices, String tenor) {

        String label() {
            return kind + " " + (pair == null ? "" : pair + " ") + tenor;
        }

        Quote plus(BigDecimal amount) {
            return new Quote(kind, value.add(amount), pair, indices, tenor);
        }
    }

    /** Two quotes with the same one contradict each other. Those that share only the node met by a holiday. */
    private record End(LocalDate node, Period term) {}

    /** One curve's quotes by their ends, and its first row. */
    private record Quoted(
            CurveRoles roles,
            RowPlace first,
            Distinct<End, Quote> quotes,
            Map<End, Instrument> instruments,
            Map<End, QuoteMoves.Quoted> movable) {

        Quoted(CurveRoles roles, RowPlace first) {
            this(
                    roles,
                    first,
                    new Distinct<>("the same curve and end date", "Keep one of the two."),
                    new HashMap<>(),
                    new HashMap<>());
        }
    }

    private final Loading loading;
    private final Indices indices;
    private final Set<String> namesTaken = new HashSet<>();
    private final Map<String, Quoted> curves = new TreeMap<>();

    private CurveQuoteTable(Loading loading, Indices indices) {
        this.loading = loading;
        this.indices = indices;
    }

    /** The given curves and the calibrated ones, and where those came from. */
    record AllCurves(List<Curve> curves, CalibratedCurves calibrated) {}

    /** For {@code markets}, see {@link Calibration}. */
    static AllCurves read(Loading loading, Indices indices, List<Curve> given, Supplier<Market.Builder> markets) {
        CurveQuoteTable table = new CurveQuoteTable(loading, indices);
        given.forEach(curve -> table.namesTaken.add(curve.name()));
        AsOf asOf = new AsOf(loading);
        int problemsBefore = loading.problems().list().size();
        loading.read(InputKind.CURVE_QUOTES, SCHEMA, row -> {
            CurveRoles roles =
                    CurveRoles.of(row.list(CURVE, (item, column) -> CurveTable.name(item, indices)), indices);
            if (asOf.isToday(roles.toString(), row)) {
                table.add(roles, row);
            }
        });
        asOf.refuseOtherDays();
        // With rows missing, a failure would only echo a problem that is already listed.
        boolean whole = loading.problems().list().size() == problemsBefore;
        return whole ? table.calibrate(new Calibration(markets, given)) : new AllCurves(given, CalibratedCurves.NONE);
    }

    private void add(CurveRoles roles, Row row) {
        if (!curves.containsKey(roles.toString()) && !Collections.disjoint(namesTaken, roles.names())) {
            throw row.refusal(
                    CURVE,
                    FileCode.CONFLICTING_VALUES,
                    "names a curve that curves, or other quotes, also give. Give each name one curve.");
        }
        namesTaken.addAll(roles.names());
        Kind kind = row.keyword(INSTRUMENT, Kind.class);
        Quote quote = new Quote(
                kind,
                Distinct.plain(value(kind, row)),
                row.optional(PAIR, Row::pair),
                kind == Kind.XCCY_BASIS
                        ? List.of(
                                MarketColumns.index(row, INDEX, indices), MarketColumns.index(row, FLAT_INDEX, indices))
                        : List.of(),
                row.text(TENOR).toUpperCase(Locale.ROOT));
        Instruments instruments = new Instruments(roles, loading.today(), indices);
        Instrument instrument = instrument(instruments, quote, row);
        Quoted curve = curves.computeIfAbsent(roles.toString(), unused -> new Quoted(roles, RowPlace.of(row)));
        End end = new End(instrument.node(), instrument.term().normalized());
        curve.quotes().put(end, quote, row);
        curve.instruments().put(end, instrument);
        curve.movable()
                .put(
                        end,
                        new QuoteMoves.Quoted(
                                new CurveQuote(roles.toString(), quote.label(), instrument.node(), quote.value()),
                                amount -> amount.signum() == 0
                                        ? instrument
                                        : instrument(instruments, quote.plus(amount), row)));
    }

    private static BigDecimal value(Kind kind, Row row) {
        if (kind != Kind.XCCY_BASIS && row.has(FLAT_INDEX)) {
            throw row.refusal(
                    FLAT_INDEX, FileCode.NOT_APPLICABLE, "is for XCCY_BASIS only. Clear it, or mend the instrument.");
        }
        if (kind == Kind.FX_POINTS) {
            return row.decimal(QUOTE).multiply(row.optional(POINT_SIZE, MarketColumns::positive, BigDecimal.ONE));
        }
        for (Column column : List.of(PAIR, POINT_SIZE)) {
            if (row.has(column)) {
                throw row.refusal(
                        column, FileCode.NOT_APPLICABLE, "is for FX_POINTS only. Clear it, or mend the instrument.");
            }
        }
        return row.rate(QUOTE);
    }

    private static Instrument instrument(Instruments instruments, Quote quote, Row row) {
        return switch (quote.kind()) {
            case DEPOSIT -> instruments.deposit(moneyMarketTenor(quote, row), quote.value());
            case FX_POINTS -> instruments.forwardPoints(row.pair(PAIR), moneyMarketTenor(quote, row), quote.value());
            case SWAP -> instruments.swap(MarketColumns.tenor(row), quote.value());
            case OIS -> instruments.overnightSwap(MarketColumns.tenor(row), quote.value());
            case XCCY_BASIS ->
                instruments.basisSwap(
                        MarketColumns.tenor(row),
                        quote.indices().get(0),
                        quote.value(),
                        quote.indices().get(1));
            case FRA -> fra(instruments, quote, row);
        };
    }

    private static Tenor moneyMarketTenor(Quote quote, Row row) {
        return switch (quote.tenor()) {
            case "ON", "O/N" -> new Tenor.OneDay(0);
            case "TN", "T/N" -> new Tenor.OneDay(1);
            default -> new Tenor.FromSpot(MarketColumns.tenor(row));
        };
    }

    private static Instrument fra(Instruments instruments, Quote quote, Row row) {
        Matcher months = FRA_MONTHS.matcher(quote.tenor());
        int start = months.matches() ? Integer.parseInt(months.group(1)) : 0;
        if (start == 0 || Integer.parseInt(months.group(2)) <= start) {
            throw row.refusal(
                    TENOR,
                    MarketCode.BAD_TENOR,
                    "is not an FRA's months to its start and to its end. Write it like 3x6.");
        }
        return instruments.fra(start, Integer.parseInt(months.group(2)), quote.value());
    }

    private AllCurves calibrate(Calibration calibration) {
        QuoteMoves moves = new QuoteMoves(calibration);
        List<Quoted> waiting = new ArrayList<>(curves.values());
        while (!waiting.isEmpty()) {
            Quoted next = waiting.stream()
                    .filter(curve -> missingFor(curve, calibration).isEmpty())
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            try {
                calibrate(next, calibration, moves);
            } catch (Refusal refusal) {
                loading.refuse(next.first(), refusal);
            }
        }
        return new AllCurves(calibration.curves(), moves);
    }

    private void calibrate(Quoted curve, Calibration calibration, QuoteMoves moves) {
        Set<String> missing = missingFor(curve, calibration);
        if (!missing.isEmpty()) {
            throw new Refusal(
                    MarketCode.MISSING_CURVE,
                    "The quotes of " + curve.roles() + " need the curve " + String.join(" and ", missing)
                            + " first. Add it to curves or curve-quotes. One curve can have several names: CZK|CZK-CZEONIA.");
        }
        Collection<End> ends = oneForEachNode(curve);
        calibration.add(
                curve.roles(), ends.stream().map(curve.instruments()::get).toList());
        moves.add(curve.roles(), ends.stream().map(curve.movable()::get).toList());
    }

    /** A curve has one factor for a date, so of quotes that land on the same one, the shortest counts. */
    private Collection<End> oneForEachNode(Quoted curve) {
        List<End> ends = new ArrayList<>(curve.instruments().keySet());
        // 4W and 1M are as long as each other in February.
        ends.sort(Comparator.comparing((End end) -> loading.today().plus(end.term()))
                .thenComparingLong(end -> end.term().toTotalMonths()));
        Map<LocalDate, End> byNode = new HashMap<>();
        for (End end : ends) {
            if (byNode.putIfAbsent(end.node(), end) != null) {
                Quote quote = Objects.requireNonNull(curve.quotes().entries().get(end))
                        .value();
                loading.warnings()
                        .add(
                                MarketCode.QUOTE_LEFT_OUT,
                                "The " + quote.tenor() + " " + quote.kind() + " quote of " + curve.roles() + " ends on "
                                        + end.node() + ", as a shorter one does, and is left out.");
            }
        }
        return byNode.values();
    }

    private static Set<String> missingFor(Quoted curve, Calibration calibration) {
        return calibration.missingFor(curve.roles(), curve.instruments().values());
    }
}
