package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.DATE;
import static io.margrave.input.market.MarketColumns.INDEX;
import static io.margrave.input.market.MarketColumns.RATE;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobKeys;
import io.margrave.input.publisher.Publishers;
import io.margrave.input.table.Column;
import io.margrave.input.table.IndexNames;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.input.table.cell.Words;
import io.margrave.market.Fixings;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code fixings}: what each Price Source published, and its corrections (IR 4(10)). */
final class FixingTable {
    private static final Column PUBLISHED = Column.of("published");

    private static final int MOST_PUBLISHED_PLACES = 8;
    private static final BigDecimal BINARY_NOISE = new BigDecimal("1E-12");

    static final Schema SCHEMA =
            Schema.of("fixings").required(INDEX, DATE, RATE).optional(PUBLISHED);

    /** One publication of a fixing. In this order, a fixing's corrections follow it. */
    private record Key(RateIndex index, LocalDate date, LocalDate published) implements Comparable<Key> {

        boolean corrects(Key earlier) {
            return index.equals(earlier.index) && date.equals(earlier.date);
        }

        @Override
        public int compareTo(Key other) {
            int order = index.name().compareTo(other.index.name());
            order = order != 0 ? order : date.compareTo(other.date);
            return order != 0 ? order : published.compareTo(other.published);
        }
    }

    private final Loading loading;
    private final Indices indices;
    private final Map<RateIndex, Integer> windows = new HashMap<>();
    private final Map<String, Boolean> isIndex = new HashMap<>();
    private final Fixings fixings = new Fixings();
    private final Distinct<Key, BigDecimal> rates = new Distinct<>(
            "the same index and date", "Keep the right one, or give a correction its later date in published.");

    private FixingTable(Loading loading, Indices indices) {
        this.loading = loading;
        this.indices = indices;
    }

    static Fixings read(Loading loading, Indices indices) {
        FixingTable table = new FixingTable(loading, indices);
        loading.job().get(JobKeys.CORRECTION_WINDOWS).forEach(table::addWindow);
        for (InputFile file : loading.job().files(InputKind.FIXINGS)) {
            // The job's index picks its rows from a file that has one for each tenor.
            Schema schema = file.options().index() == null ? SCHEMA : SCHEMA.optional(MarketColumns.TENOR);
            loading.read(
                    List.of(file), schema, Publishers.ofFixings(loading.today(), indices), row -> table.add(row, file));
        }
        return table.fixings();
    }

    private void addWindow(String index, int days) {
        try {
            Integer other = windows.put(indices.named(IndexNames.canonical(index)), days);
            if (other != null && other != days) {
                throw new Refusal(FileCode.CONFLICTING_VALUES, "'" + index + "' has two windows. Keep one.");
            }
        } catch (Refusal refusal) {
            String file = String.valueOf(loading.job().path().getFileName());
            loading.problems()
                    .add(refusal.saying("correction-windows: " + refusal.getMessage())
                            .at(file, 0));
        }
    }

    private void add(Row row, InputFile file) {
        if ((!row.has(PUBLISHED) && Publishers.marksNoRate(row.peek(RATE))) || isOtherSeries(row, file)) {
            return;
        }
        RateIndex index = MarketColumns.index(row, INDEX, indices);
        if (row.text(INDEX).equals(file.options().index())
                && Publishers.isOtherTenor(row.peek(MarketColumns.TENOR), index)) {
            return;
        }
        LocalDate date = row.pastDate(DATE);
        LocalDate published = row.has(PUBLISHED) ? row.date(PUBLISHED) : date;
        if (published.isBefore(date)) {
            throw row.refusal(PUBLISHED, FileCode.BAD_DATE, "is before the fixing's date, " + date + ". Check both.");
        }
        rates.put(new Key(index, date, published), withoutNoise(row.rate(RATE)), row);
    }

    /** No trade can use a series that is no index here, so it is only warned of. One that the job names must be known. */
    private boolean isOtherSeries(Row row, InputFile file) {
        String name = row.indexName(INDEX);
        if (row.text(INDEX).equals(file.options().index()) || isIndex.computeIfAbsent(name, this::isIndex)) {
            return false;
        }
        loading.warnings()
                .add(
                        FileCode.UNKNOWN_SERIES,
                        file.name() + ": " + Words.quoted(name)
                                + " is not a known index, so its rows were not read. If it is"
                                + " misspelt, write it like CZK-PRIBOR-3M.");
        return true;
    }

    private boolean isIndex(String name) {
        try {
            return indices.find(name).isPresent();
        } catch (Refusal unsupported) {
            return false;
        }
    }

    /** A program that kept 4.33% in binary may write 4.3299999999%, which must agree with 4.33% from another file. */
    private static BigDecimal withoutNoise(BigDecimal rate) {
        BigDecimal published = rate.setScale(MOST_PUBLISHED_PLACES, RoundingMode.HALF_UP);
        return Distinct.plain(published.subtract(rate).abs().compareTo(BINARY_NOISE) <= 0 ? published : rate);
    }

    private Fixings fixings() {
        Key previous = null;
        BigDecimal inForce = BigDecimal.ZERO;
        for (Map.Entry<Key, Distinct.Entry<BigDecimal>> publication : new TreeMap<>(rates.entries()).entrySet()) {
            Key key = publication.getKey();
            BigDecimal rate = publication.getValue().value();
            if (previous == null || !key.corrects(previous)) {
                addFirst(key, rate);
                inForce = rate;
            } else if (rate.compareTo(inForce) != 0
                    && addCorrection(key, rate, publication.getValue().origin())) {
                inForce = rate;
            }
            previous = key;
        }
        return fixings;
    }

    private void addFirst(Key key, BigDecimal rate) {
        fixings.add(key.index(), key.date(), rate);
        if (key.published().isAfter(loading.today()) && !key.date().isAfter(loading.today())) {
            loading.warnings()
                    .add(
                            MarketCode.LATE_FIXING,
                            describe(key) + ", after the valuation date, is used: there is no earlier one.");
        }
    }

    /** Whether it counts. */
    private boolean addCorrection(Key key, BigDecimal rate, RowPlace origin) {
        Integer window = windows.get(key.index());
        if (window == null) {
            loading.refuse(
                    origin,
                    new Refusal(
                            MarketCode.NO_CORRECTION_WINDOW,
                            PUBLISHED.name(),
                            describe(key)
                                    + " is a correction, but the job does not say how late one may come. Add correction-windows: {"
                                    + key.index() + ": DAYS}, in calendar days after the fixing's date."));
            return false;
        }
        LocalDate windowEnd = key.date().plusDays(window);
        if (key.published().isAfter(windowEnd)) {
            loading.warnings()
                    .add(
                            MarketCode.LATE_CORRECTION,
                            describe(key) + " is left out: the correction window closed on " + windowEnd + ".");
            return false;
        }
        fixings.correct(key.index(), new Fixings.Correction(key.date(), rate, key.published(), windowEnd));
        return true;
    }

    private static String describe(Key key) {
        return "The " + key.index() + " rate for " + key.date() + " that was published on " + key.published();
    }
}
