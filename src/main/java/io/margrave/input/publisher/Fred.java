package io.margrave.input.publisher;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.Document;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A download from FRED: the date, then a column for each series, headed by its id. A holiday is a point or blank. */
final class Fred implements PublisherLayout {
    static final String SOFR_INDEX = "the SOFR Index and averages, which are not fixings";

    private static final Set<String> DERIVED = Set.of("SOFRINDEX", "SOFR30DAYAVG", "SOFR90DAYAVG", "SOFR180DAYAVG");

    /** An index, and the decimal places to which its percentage is published. */
    private record Series(String index, int places) {}

    private static final Map<String, Series> FIXINGS = Map.of(
            "SOFR", new Series("USD-SOFR", 2),
            "EFFR", new Series("USD-FED-FUND", 2),
            "DFF", new Series("USD-FED-FUND", 2),
            "ECBESTRVOLWGTTRMDMNRT", new Series("EUR-ESTR", 3),
            "IUDSOIA", new Series("GBP-SONIA", 4));

    @Override
    public boolean recognises(Document document) {
        List<String> header = Lines.cells(document, 0);
        return Set.of("DATE", "observation_date").contains(Lines.cell(header, 0))
                && document.file().options().columns().keySet().stream().noneMatch(header::contains)
                && header.stream().anyMatch(id -> FIXINGS.containsKey(id) || DERIVED.contains(id));
    }

    @Override
    public void read(Document document, Rates rates) {
        List<String> header = Lines.cells(document, 0);
        Lines.readTable(document, rates, (cells, line) -> {
            LocalDate date = rates.date(cells.get(0));
            for (int i = 1; i < header.size(); i++) {
                Series series = FIXINGS.get(header.get(i));
                if (series != null) {
                    rates.fixing(line, series.index(), date, asPublished(cells.get(i), series));
                } else if (DERIVED.contains(header.get(i))) {
                    rates.passOver(SOFR_INDEX);
                }
            }
        });
    }

    /** Somebody's own table of fractions may have the same header. */
    private static String asPublished(String text, Series series) {
        if (!PublishedValues.isAbsent(text)
                && PublishedValues.number(text).stripTrailingZeros().scale() > series.places()) {
            throw new Refusal(
                    FileCode.BAD_UNIT,
                    "'" + text + "' has more places than FRED gives, so it may not be a percentage. If the table is"
                            + " your own, head its columns date and rate, and give its index in the job file.");
        }
        return text;
    }
}
