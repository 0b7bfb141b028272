package io.margrave.input.publisher;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DateOrder;
import io.margrave.input.job.InputOptions;
import io.margrave.input.job.Unit;
import io.margrave.input.table.Column;
import io.margrave.input.table.RowSink;
import io.margrave.market.FxQuote;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Takes the rates of one publisher's file, as it writes them, and passes on those of the table being read. */
final class Rates {
    private static final Column INDEX = Column.of("index");
    private static final Column DATE = Column.of("date");
    private static final Column RATE = Column.of("rate");

    /** About twice the ECB's whole history, and within a heap of 256 MB. */
    private static final int MOST_QUOTES = 400_000;

    /** A row takes the memory of so many quotes. */
    private static final int ROW_WEIGHT = 4;

    private static final int MOST_SERIES_NAMED = 10;

    private final InputOptions options;
    private final RowSink rows;
    private final Publishers.@Nullable QuoteSink quotes;
    private final Map<String, Optional<Currency>> currencies = new HashMap<>();
    private final Set<String> passedOver = new TreeSet<>();
    private boolean hasOtherTable;
    private int size;

    /** Without a sink for quotes, the table being read is {@code fixings}. */
    Rates(InputOptions options, RowSink rows, Publishers.@Nullable QuoteSink quotes) {
        this.options = options;
        this.rows = rows;
        this.quotes = quotes;
    }

    /** Runs the reading of one line, so that its fault does not hide those of later lines. */
    void at(long line, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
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

    /** In the order that the text shows, else the job's, else the publisher's own. */
    LocalDate date(String text, DateOrder usual) {
        return PublishedValues.date(text, Objects.requireNonNullElse(options.dateFormat(), usual));
    }

    LocalDate date(String text) {
        return PublishedValues.date(text, options.dateFormat());
    }

    void fixing(long line, String index, LocalDate date, String percent) {
        if (quotes != null) {
            hasOtherTable = true;
        } else if (!PublishedValues.isAbsent(percent)) {
            String rate = PublishedValues.number(percent).toPlainString() + "%";
            rows.add(line, Map.of(INDEX, index, DATE, date.toString(), RATE, rate));
            size += ROW_WEIGHT;
        }
    }

    /** The price of one unit. A code that is no currency, such as the IMF's XDR, is passed over. */
    void exchangeRate(long line, String publisher, LocalDate date, String unit, String counter, BigDecimal price) {
        if (quotes == null) {
            hasOtherTable = true;
            return;
        }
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
        if (size > 0) {
            requirePublishersUnit();
        } else if (hasOtherTable) {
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

    private void requirePublishersUnit() {
        if (quotes == null && options.unit() != null && options.unit() != Unit.PERCENT) {
            throw new Refusal(
                    FileCode.BAD_UNIT,
                    "This is a publisher's layout, which is in percent, but the job gives another unit."
                            + " Remove unit, or head the columns index, date and rate.");
        }
    }

    private Optional<Currency> currency(String code) {
        Optional<Currency> known = currencies.get(code);
        return known != null ? known : currencies.computeIfAbsent(code, PublishedValues::currency);
    }
}
