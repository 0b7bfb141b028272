package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The Czech National Bank's year: a column for each currency, under a new header whenever the currencies change. */
final class CnbYearlyRates implements PublisherLayout {
    private static final String AMOUNT_AND_CODE = "\\d+ [A-Z]{3}";

    @Override
    public boolean recognises(Document document) {
        return isHeader(Lines.cells(document, 0));
    }

    private static boolean isHeader(List<String> cells) {
        return Lines.is(cells, 0, "datum", "date") && Lines.cell(cells, 1).matches(AMOUNT_AND_CODE);
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = new ArrayList<>();
        Lines.read(document, 0, rates, line -> {
            if (isHeader(line.cells())) {
                header.clear();
                header.addAll(line.cells());
                return;
            }
            List<String> cells = Lines.under(header, line);
            LocalDate date = rates.date(cells.get(0));
            for (int i = 1; i < header.size(); i++) {
                List<String> heading = List.of(header.get(i).split(" ", 2));
                Cnb.exchangeRate(rates, line.number(), date, heading.get(0), Lines.cell(heading, 1), cells.get(i));
            }
        });
    }
}
