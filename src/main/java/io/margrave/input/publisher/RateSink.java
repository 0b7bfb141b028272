package io.margrave.input.publisher;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputOptions;
import io.margrave.input.job.Unit;
import io.margrave.input.table.Column;
import io.margrave.input.table.Document;
import io.margrave.input.table.RowSink;
import io.margrave.input.table.cell.Numeral;
import io.margrave.input.table.cell.Words;
import io.margrave.market.FxQuote;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Takes the rates of one publisher's file, as it writes them, and passes on those of the table being read. */
final class RateSink {
    private static final Column INDEX = Column.of("index");
    private static final Column DATE = Column.of("date");
    private static final Column RATE = Column.of("rate");
    private static final Column PAIR = Column.of("pair");
    private static final Set<String> PRIBOR_TENORS = Set.of("1W", "2W", "1M", "2M", "3M", "6M", "9M", "12M");

    /** About twice the ECB's whole history, and within a heap of 256 MB. */
    private static final int MOST_QUOTES = 400_000;

    /** A row takes the memory of so many quotes. */
    private static final int ROW_WEIGHT = 4;

    private static final int MOST_SERIES_NAMED = 10;

    /** Each would be repeated for every line. */
    private static final Set<String> FAULTS_OF_THE_FILE = Set.of(
            FileCode.AMBIGUOUS_DATE.name(),
            FileCode.RATE_WITHOUT_UNIT.name(),
            FileCode.BAD_UNIT.name(),
            FileCode.DUPLICATE_COLUMN.name());

    private final String file;
    private final InputOptions options;
    private final PublishedDates dates;
    private final RowSink rows;
    private final Publishers.@Nullable QuoteSink quotes;
    private final Map<String, Optional<Currency>> currencies = new HashMap<>();
    private final Set<String> passedOver = new TreeSet<>();
    private final Set<LocalDate> fixingDays = new HashSet<>();
    private boolean hasOtherTable;
    private int size;

    /** Without a sink for quotes, the table being read is {@code fixings}. */
    RateSink(Document document, LocalDate today, RowSink rows, Publishers.@Nullable QuoteSink quotes) {
        this.file = document.file().name();
        this.options = document.file().options();
        this.dates = new PublishedDates(document, today);
        this.rows = rows;
        this.quotes = quotes;
    }

    /** Runs the reading of one line, so that its fault does not hide those of later lines. */
    void at(long line, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            if (FAULTS_OF_THE_FILE.contains(refusal.code())) {
                throw new UnusableInput(refusal.at(file, line));
            }
            rows.reject(line, Map.of(), refusal);
            size += ROW_WEIGHT;
        }
        if (size > MOST_QUOTES) {
            throw new Refusal(
                    FileCode.TOO_LARGE,
                    "The file has more than the limit of " + MOST_QUOTES + " exchange rates, or "
                            + MOST_QUOTES / ROW_WEIGHT + " fixings or faults. Download a shorter range of dates.");
        }
    }

    LocalDate date(String text) {
        return dates.read(text, false);
    }

    /** For a publisher that puts the month first, though a spreadsheet may have saved the file otherwise. */
    LocalDate dateMonthFirst(String text) {
        return dates.read(text, true);
    }

    /** From a publisher that is known to give percentages. */
    void fixing(long line, String index, LocalDate date, String percent) {
        if (quotes == null && options.unit() != null && options.unit() != Unit.PERCENT) {
            throw new Refusal(
                    FileCode.BAD_UNIT,
                    "This is a publisher's layout, which is in percent, but the job gives another unit."
                            + " Remove unit, or head the columns index, date and rate.");
        }
        if (isWanted(true, percent)) {
            row(line, INDEX, index, date, PublishedValues.number(percent).toPlainString() + "%", true);
        }
    }

    void pribor(long line, String term, LocalDate date, String percent) {
        String tenor = String.join(" ", IndexHeadings.words(term));
        if (tenor.equals("1D")) {
            passOver("overnight PRIBOR, which is not an index here");
        } else if (PRIBOR_TENORS.contains(tenor)) {
            fixing(line, "CZK-PRIBOR-" + tenor, date, percent);
        } else {
            throw PublishedValues.damaged(Words.quoted(term) + " is not a tenor of PRIBOR.");
        }
    }

    /** From anybody's table. Its unit must be stated, since 0.05 may well be a percentage. */
    void fixingAsWritten(long line, String index, LocalDate date, String rate, boolean headedPercent) {
        if (isWanted(true, rate)) {
            Numeral numeral = Numeral.parse(rate);
            boolean bare = numeral != null && numeral.unit() == null;
            if (bare && !headedPercent && options.unit() == null) {
                throw new Refusal(
                        FileCode.RATE_WITHOUT_UNIT,
                        "The rates of " + index + ", such as " + Words.quoted(rate)
                                + ", have no unit. Set 'unit: percent' or 'unit: fraction' for this file in the job file.");
            }
            row(line, INDEX, index, date, bare && headedPercent ? rate + "%" : rate, false);
        }
    }

    /** From anybody's table, which may group thousands. */
    void pairAsWritten(long line, String pair, LocalDate date, String rate) {
        if (isWanted(false, rate)) {
            row(line, PAIR, pair, date, rate, false);
        }
    }

    private boolean isWanted(boolean isFixing, String value) {
        boolean isOfThisTable = isFixing == (quotes == null);
        hasOtherTable |= !isOfThisTable;
        return isOfThisTable && !PublishedValues.isAbsent(value);
    }

    private void row(long line, Column key, String name, LocalDate date, String rate, boolean hasDecimalPoint) {
        rows.add(line, Map.of(key, name, DATE, date.toString(), RATE, rate), hasDecimalPoint);
        size += ROW_WEIGHT;
        if (key.equals(INDEX)) {
            fixingDays.add(date);
        }
    }

    void perEuro(long line, LocalDate date, String code, String price) {
        exchangeRate(line, "ECB", date, "1", "EUR", code, price);
    }

    /** The price of 1, 100 or 1,000 units. A code that is no currency, such as the IMF's XDR, is passed over. */
    void exchangeRate(
            long line, String publisher, LocalDate date, String amount, String unit, String counter, String text) {
        if (!isWanted(false, text) || quotes == null) {
            return;
        }
        BigDecimal price = PublishedValues.perUnit(text, amount);
        if (price.signum() <= 0) {
            throw PublishedValues.damaged("The rate of " + unit + "/" + counter + " is not above zero.");
        }
        Optional<Currency> from = currency(unit);
        Optional<Currency> to = currency(counter);
        if (from.isPresent() && to.isPresent()) {
            String source =
                    options.source() == null ? publisher : options.source().toUpperCase(Locale.ROOT);
            quotes.add(new FxQuote(date, new CurrencyPair(from.get(), to.get()), price, source, null), line);
            size++;
        }
    }

    /** A series that is neither a fixing nor an exchange rate. It is named if the file has nothing else. */
    void passOver(String series) {
        if (passedOver.size() < MOST_SERIES_NAMED) {
            passedOver.add(series);
        }
    }

    void finish() {
        // Monthly averages are dated on the first of the month, even if that is at a weekend.
        if (fixingDays.size() > 2
                && fixingDays.stream().allMatch(day -> day.getDayOfMonth() == 1)
                && fixingDays.stream().anyMatch(PublishedDates::isWeekend)) {
            throw new Refusal(
                    FileCode.NO_DAILY_RATES, "This file has one value for each month. Download the daily rate itself.");
        }
        if (size > 0) {
            return;
        }
        if (hasOtherTable) {
            throw new Refusal(
                    FileCode.WRONG_TABLE,
                    quotes == null
                            ? "This file has exchange rates, not fixings. List it under fx-rates."
                            : "This file has interest rates, not exchange rates. List it under fixings.");
        } else if (!passedOver.isEmpty()) {
            throw new Refusal(
                    FileCode.NO_DAILY_RATES,
                    "This file has only " + String.join("; ", passedOver) + ". Download the daily rate itself.");
        } else {
            throw new Refusal(
                    FileCode.EMPTY_FILE,
                    "The publisher's reply has no rates, as for a day that is not yet published. Fetch it again.");
        }
    }

    private Optional<Currency> currency(String code) {
        Optional<Currency> known = currencies.get(code);
        return known != null ? known : currencies.computeIfAbsent(code, PublishedValues::currency);
    }
}
