package io.margrave.input.publisher;

import io.margrave.input.table.Document;
import io.margrave.input.table.cell.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** PRIBOR from the Czech National Bank: one day with a row for each tenor, or a year with a row for each day. */
final class CnbPribor implements PublisherLayout {
    private static final int PRIBOR = 2;

    /** No index of ours stands for the overnight tenor. */
    private static final List<String> OVERNIGHT = List.of("1 den", "1 day", "ONE_DAY");

    private static final Map<String, List<String>> SPELLINGS = Map.of(
            "1W", List.of("7 dní", "7 days", "1 týden", "1 week", "ONE_WEEK"),
            "2W", List.of("14 dní", "14 days", "2 týdny", "2 weeks", "TWO_WEEKS"),
            "1M", List.of("1 měsíc", "1 month", "ONE_MONTH"),
            "2M", List.of("2 měsíce", "2 months", "TWO_MONTH"),
            "3M", List.of("3 měsíce", "3 months", "THREE_MONTH"),
            "6M", List.of("6 měsíců", "6 months", "SIX_MONTH"),
            "9M", List.of("9 měsíců", "9 months", "NINE_MONTH"),
            "12M", List.of("1 rok", "12 měsíců", "1 year", "12 months", "ONE_YEAR"));

    @Override
    public boolean recognises(Document document) {
        return isHeader(Lines.cells(document, 1));
    }

    private static boolean isHeader(List<String> cells) {
        return Lines.is(cells, 1, "PRIBID") && Lines.is(cells, PRIBOR, "PRIBOR");
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 1);
        boolean yearly = Lines.is(header, 0, "datum", "date");
        List<String> title = new ArrayList<>();
        Lines.read(document, 0, rates, line -> {
            if (yearly ? line.cells().get(0).isEmpty() : Cnb.isTitle(line.cells())) {
                title.clear();
                title.addAll(line.cells());
            } else if (!isHeader(line.cells())) {
                List<String> cells = Lines.under(header, line);
                if (yearly) {
                    readDay(rates, line.number(), title, header, cells);
                } else {
                    fixing(rates, line.number(), cells.get(0), Cnb.dateOfList(title, rates), cells.get(PRIBOR));
                }
            }
        });
    }

    /** Each tenor stands over its PRIBID, which comes just before its PRIBOR. */
    private static void readDay(Rates rates, long line, List<String> tenors, List<String> header, List<String> cells) {
        LocalDate date = rates.date(cells.get(0));
        for (int i = PRIBOR; i < header.size(); i++) {
            if (Lines.is(header, i, "PRIBOR")) {
                fixing(rates, line, Lines.cell(tenors, i - 1), date, cells.get(i));
            }
        }
    }

    static void fixing(Rates rates, long line, String tenor, LocalDate date, String percent) {
        if (OVERNIGHT.stream().anyMatch(tenor::equalsIgnoreCase)) {
            rates.passOver("overnight PRIBOR, which is not an index here");
            return;
        }
        for (Map.Entry<String, List<String>> known : SPELLINGS.entrySet()) {
            if (known.getValue().stream().anyMatch(tenor::equalsIgnoreCase)) {
                rates.fixing(line, "CZK-PRIBOR-" + known.getKey(), date, percent);
                return;
            }
        }
        throw PublishedValues.damaged(Words.quoted(tenor) + " is not a tenor of PRIBOR.");
    }
}
