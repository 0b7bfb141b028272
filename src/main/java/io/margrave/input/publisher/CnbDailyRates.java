package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import java.time.LocalDate;
import java.util.List;

/** The Czech National Bank's list of one day, in Czech or English. Lists may follow one another in a file. */
final class CnbDailyRates implements PublisherLayout {
    private static final int AMOUNT = 2;
    private static final int CODE = 3;
    private static final int RATE = 4;

    @Override
    public boolean recognises(Document document) {
        return Cnb.isTitle(Lines.cells(document, 0)) && isHeader(Lines.cells(document, 1));
    }

    /** Also that of a second table, in which the lists of 1999 to 2001 have the currencies that the euro replaced. */
    private static boolean isHeader(List<String> cells) {
        return Lines.is(cells, 0, "země", "country")
                && Lines.is(cells, AMOUNT, "množství", "amount")
                && Lines.is(cells, CODE, "kód", "code");
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 1);
        LocalDate[] date = {Cnb.dateOfList(Lines.cells(document, 0), rates)};
        Lines.read(document, 2, rates, line -> {
            if (Cnb.isTitle(line.cells())) {
                date[0] = Cnb.dateOfList(line.cells(), rates);
            } else if (!isHeader(line.cells())) {
                List<String> cells = Lines.under(header, line);
                Cnb.exchangeRate(
                        rates, line.number(), date[0], cells.get(AMOUNT), cells.get(CODE), Lines.cell(cells, RATE));
            }
        });
    }
}
