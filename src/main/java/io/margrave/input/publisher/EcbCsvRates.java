package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import java.time.LocalDate;
import java.util.List;

/** The ECB's reference rates, of one day or as a history: a column for each currency, in units per euro. */
final class EcbCsvRates implements PublisherLayout {
    /** With fewer, it is likelier somebody's own table, whose rates may be quoted otherwise. */
    private static final int FEWEST_COLUMNS = 15;

    @Override
    public boolean recognises(Document document) {
        List<String> header = Lines.cells(document, 0);
        return header.size() >= FEWEST_COLUMNS
                && header.subList(0, 3).equals(List.of("Date", "USD", "JPY"))
                && !header.contains("EUR");
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 0);
        Lines.readTable(document, rates, (cells, line) -> {
            LocalDate date = rates.date(cells.get(0));
            for (int i = 1; i < header.size(); i++) {
                exchangeRate(rates, line, date, header.get(i), cells.get(i));
            }
        });
    }

    static void exchangeRate(Rates rates, long line, LocalDate date, String code, String perEuro) {
        if (!PublishedValues.isAbsent(perEuro)) {
            rates.exchangeRate(line, "ECB", date, "EUR", code, PublishedValues.number(perEuro));
        }
    }
}
