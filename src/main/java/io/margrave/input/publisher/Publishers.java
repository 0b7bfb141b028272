package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.table.Layout;
import io.margrave.input.table.RowSink;
import io.margrave.market.FxQuote;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layouts in which central banks and administrators give fixings and exchange rates. */
public final class Publishers implements Layout {

    /** Takes an exchange rate and the line that it came from. It may refuse it. */
    public interface QuoteSink {
        void add(FxQuote quote, long line);
    }

    private final LocalDate today;
    private final @Nullable Indices indices;
    private final @Nullable QuoteSink quotes;

    private Publishers(LocalDate today, @Nullable Indices indices, @Nullable QuoteSink quotes) {
        this.today = today;
        this.indices = indices;
        this.quotes = quotes;
    }

    /** Gives rows of {@code fixings}. */
    public static Layout ofFixings(LocalDate today, Indices indices) {
        return new Publishers(today, indices, null);
    }

    /** Gives a central bank's exchange rates straight to the sink, since a history has too many for rows. */
    public static Layout ofExchangeRates(LocalDate today, QuoteSink sink) {
        return new Publishers(today, null, sink);
    }

    /** Whether a cell, such as {@code 6 months}, names a tenor that is not the index's. */
    public static boolean isOtherTenor(@Nullable String cell, RateIndex index) {
        return cell != null && IndexHeadings.isOtherTenor(cell, index);
    }

    /** Whether a cell marks a day without a rate. */
    public static boolean marksNoRate(@Nullable String cell) {
        return cell == null || PublishedValues.isAbsent(cell);
    }

    @Override
    public boolean recognises(Document document) {
        return layoutOf(document).isPresent();
    }

    @Override
    public void read(Document document, RowSink rows) {
        RateSink rates = new RateSink(document, today, rows, quotes);
        layoutOf(document).orElseThrow().read(rates);
        rates.finish();
    }

    private Optional<PublisherLayout> layoutOf(Document document) {
        return Stream.of(
                        new CnbDailyList(document),
                        new NamedFields(document),
                        new DatedGrid(document, new SeriesNames(document.file(), indices)))
                .filter(PublisherLayout::recognises)
                .findFirst();
    }
}
