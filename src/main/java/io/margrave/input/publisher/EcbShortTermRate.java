package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import java.util.List;
import java.util.Locale;

/** The euro short-term rate as the ECB's data pages save it: a row for each day, and the rate among its statistics. */
final class EcbShortTermRate implements PublisherLayout {
    static final String SERIES = "EST.B.EU000A2X2A25.WT";

    @Override
    public boolean recognises(Document document) {
        List<String> header = Lines.cells(document, 0);
        return Lines.is(header, 0, "period", "date") && (rateColumn(header) > 0 || isCompounded(header));
    }

    private static int rateColumn(List<String> header) {
        for (int i = 1; i < header.size(); i++) {
            if (Lines.is(header, i, "Volume-weighted trimmed mean rate")
                    || header.get(i).contains(SERIES)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isCompounded(List<String> header) {
        String headings = String.join(" ", header).toLowerCase(Locale.ROOT);
        return headings.contains("euro short-term rate") && headings.contains("compounded");
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 0);
        int rate = rateColumn(header);
        if (rate < 0) {
            rates.passOver("the compounded €STR index and averages, which are not fixings");
            return;
        }
        Lines.readTable(document, rates, (cells, line) -> {
            rates.fixing(line, "EUR-ESTR", rates.date(cells.get(0)), cells.get(rate));
        });
    }
}
