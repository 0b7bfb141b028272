package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.ASK;
import static io.margrave.input.market.MarketColumns.BID;
import static io.margrave.input.market.MarketColumns.DATE;
import static io.margrave.input.market.MarketColumns.PAIR;
import static io.margrave.input.market.MarketColumns.RATE;

import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.publisher.Publishers;
import io.margrave.input.table.Column;
import io.margrave.input.table.Layout;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.FxQuote;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code fx-rates}. */
final class FxRateTable {
    private static final Column SOURCE = Column.of("source");
    private static final Column VALUE_DATE = Column.of("value_date");

    static final Schema SCHEMA =
            Schema.of("fx-rates").required(DATE, PAIR).optional(RATE, BID, ASK, SOURCE, VALUE_DATE);

    /** A rate and its inverse may differ by rounding, but never by more than this. */
    private static final double MOST_ROUNDING = 0.001;

    /** One source's rates by date and pair, and the first of the job's inputs that has any. */
    private record Source(String name, int input, Map<LocalDate, Distinct<CurrencyPair, FxQuote>> days) {

        Distinct<CurrencyPair, FxQuote> on(LocalDate date) {
            return days.computeIfAbsent(
                    date,
                    unused -> new Distinct<>(
                            "the same pair, date and source", "Keep the right one, or name their sources."));
        }
    }

    private final Map<String, Source> sources = new HashMap<>();
    private int input;

    private FxRateTable() {}

    /** In order of preference: sources as the job's inputs bring them, and by name within one file. */
    static List<FxQuote> read(Loading loading) {
        FxRateTable table = new FxRateTable();
        for (InputFile file : loading.job().files(InputKind.FX_RATES)) {
            Layout publishers = Publishers.ofExchangeRates(
                    loading.today(), (quote, line) -> table.add(plain(quote), new RowPlace(file.name(), line)));
            loading.read(List.of(file), SCHEMA, publishers, row -> {
                if (row.isBroken() || !Stream.of(RATE, BID, ASK).map(row::peek).allMatch(Publishers::marksNoRate)) {
                    table.add(quote(row), RowPlace.of(row));
                }
            });
            table.input++;
        }
        List<Source> preferred = new ArrayList<>(table.sources.values());
        preferred.sort(Comparator.comparingInt(Source::input).thenComparing(Source::name));
        List<FxQuote> all = new ArrayList<>();
        preferred.forEach(source -> source.days().values().forEach(day -> all.addAll(day.values())));
        return all;
    }

    private static FxQuote quote(Row row) {
        LocalDate date = row.pastDate(DATE);
        String source = row.has(SOURCE) ? row.text(SOURCE).toUpperCase(Locale.ROOT) : "";
        return new FxQuote(date, row.pair(PAIR), MarketColumns.mid(row, RATE), source, valueDate(row, date));
    }

    private static FxQuote plain(FxQuote quote) {
        return new FxQuote(quote.date(), quote.pair(), Distinct.plain(quote.mid()), quote.source(), quote.valueDate());
    }

    private void add(FxQuote quote, RowPlace origin) {
        Distinct<CurrencyPair, FxQuote> day = sources.computeIfAbsent(
                        quote.source(), name -> new Source(name, input, new HashMap<>()))
                .on(quote.date());
        Distinct.Entry<FxQuote> inverse = day.entries().get(quote.pair().inverse());
        if (inverse != null && !areReciprocal(quote.mid(), inverse.value().mid())) {
            throw new Refusal(
                    FileCode.CONFLICTING_VALUES,
                    quote.pair() + " at " + quote.mid().toPlainString() + " is not the inverse of the rate in "
                            + inverse.origin() + ". Keep one of the two.");
        }
        day.put(quote.pair(), quote, origin);
    }

    private static @Nullable LocalDate valueDate(Row row, LocalDate date) {
        LocalDate valueDate = row.has(VALUE_DATE) ? row.date(VALUE_DATE) : date;
        if (valueDate.isBefore(date)) {
            throw row.refusal(VALUE_DATE, FileCode.BAD_DATE, "is before the rate's date, " + date + ". Check both.");
        }
        return valueDate.equals(date) ? null : valueDate;
    }

    private static boolean areReciprocal(BigDecimal one, BigDecimal other) {
        double rounding = Math.max(lastPlace(one), lastPlace(other));
        return Math.abs(one.multiply(other).doubleValue() - 1) <= Math.min(rounding + 1e-12, MOST_ROUNDING);
    }

    private static double lastPlace(BigDecimal rate) {
        return rate.ulp().doubleValue() / rate.doubleValue();
    }
}
