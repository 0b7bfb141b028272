package io.margrave.input.publisher;

import io.margrave.input.job.DateOrder;
import io.margrave.input.table.Document;
import java.util.List;
import java.util.Map;

/** The New York Fed's reference rates: a row for each date and rate, in percent, with the month before the day. */
final class NewYorkFed implements PublisherLayout {
    private static final Map<String, String> INDICES = Map.of("SOFR", "USD-SOFR", "EFFR", "USD-FED-FUND");

    @Override
    public boolean recognises(Document document) {
        List<String> header = Lines.cells(document, 0);
        return Lines.is(header, 0, "Effective Date")
                && Lines.is(header, 1, "Rate Type")
                && Lines.is(header, 2, "Rate (%)");
    }

    @Override
    public void read(Document document, Rates rates) {
        Lines.readTable(document, rates, (cells, line) -> {
            String type = cells.get(1);
            String index = INDICES.get(type);
            if (index != null) {
                rates.fixing(line, index, rates.date(cells.get(0), DateOrder.MDY), cells.get(2));
            } else {
                rates.passOver(type.equals("SOFRAI") ? Fred.SOFR_INDEX : type + ", which is not an index here");
            }
        });
    }
}
