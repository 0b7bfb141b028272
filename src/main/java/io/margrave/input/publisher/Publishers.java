package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.table.Layout;
import io.margrave.input.table.RowSink;
import io.margrave.market.FxQuote;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The layouts of the Czech National Bank, the European Central Bank, the New York Fed and FRED. */
public final class Publishers implements Layout {

    /** Takes an exchange rate and the line that it came from. It may refuse it. */
    public interface QuoteSink {
        void add(FxQuote quote, long line);
    }

    private static final List<PublisherLayout> ALL = List.of(
            new CnbDailyRates(),
            new CnbYearlyRates(),
            new CnbXmlRates(),
            new CnbPribor(),
            new CnbJson(),
            new EcbCsvRates(),
            new EcbXmlRates(),
            new EcbShortTermRate(),
            new EcbSdmx(),
            new NewYorkFed(),
            new Fred());

    private final @Nullable QuoteSink quotes;

    private Publishers(@Nullable QuoteSink quotes) {
        this.quotes = quotes;
    }

    /** Gives rows of {@code fixings}. */
    public static Layout ofFixings() {
        return new Publishers(null);
    }

    /** Gives exchange rates straight to the sink, since a history has too many for rows. Its only rows are faults. */
    public static Layout ofExchangeRates(QuoteSink sink) {
        return new Publishers(sink);
    }

    @Override
    public boolean recognises(Document document) {
        return publicationOf(document) != null;
    }

    @Override
    public void read(Document document, RowSink rows) {
        Rates rates = new Rates(document.file().options(), rows, quotes);
        Objects.requireNonNull(publicationOf(document)).read(document, rates);
        rates.finish();
    }

    private static @Nullable PublisherLayout publicationOf(Document document) {
        for (PublisherLayout publication : ALL) {
            if (publication.recognises(document)) {
                return publication;
            }
        }
        return null;
    }
}
