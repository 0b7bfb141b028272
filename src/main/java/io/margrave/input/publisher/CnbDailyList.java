package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.table.cell.DateText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Czech National Bank's exchange rates or PRIBOR of one day, under its date. Lists may follow one another. */
final class CnbDailyList implements PublisherLayout {
    private final Document document;
    private String date = "";

    CnbDailyList(Document document) {
        this.document = document;
    }

    @Override
    public boolean recognises() {
        return dateIn(Lines.cells(document, 0)) != null && isHeader(Lines.cells(document, 1));
    }

    /** Null unless the line is a date alone. The list's number in the year may follow: {@code 30.05.2025 #103}. */
    private static @Nullable String dateIn(List<String> cells) {
        String text = Lines.cell(cells, 0).split("#", -1)[0].strip();
        return String.join("", cells).equals(Lines.cell(cells, 0)) && DateText.parse(text) != null ? text : null;
    }

    /** Also that of a second table, in which the lists of 1999 to 2001 have the currencies that the euro replaced. */
    private static boolean isHeader(List<String> cells) {
        return isPribor(cells)
                || (Lines.is(cells, 0, "země", "country")
                        && Lines.is(cells, 2, "množství", "amount")
                        && Lines.is(cells, 3, "kód", "code"));
    }

    private static boolean isPribor(List<String> header) {
        return Lines.is(header, 1, "PRIBID") && Lines.is(header, 2, "PRIBOR") && !Lines.is(header, 0, "datum", "date");
    }

    @Override
    public void read(RateSink rates) {
        List<String> header = Lines.cells(document, 1);
        Lines.read(document, 0, rates, line -> {
            String title = dateIn(line.cells());
            if (title != null) {
                date = title;
            } else if (!isHeader(line.cells())) {
                List<String> cells = Lines.under(header, line);
                if (isPribor(header)) {
                    rates.pribor(line.number(), cells.get(0), rates.date(date), cells.get(2));
                } else {
                    rates.exchangeRate(
                            line.number(),
                            "CNB",
                            rates.date(date),
                            cells.get(2),
                            cells.get(3),
                            "CZK",
                            Lines.cell(cells, 4));
                }
            }
        });
    }
}
