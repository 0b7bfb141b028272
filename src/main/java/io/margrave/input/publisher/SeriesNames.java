package io.margrave.input.publisher;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.Spelling;
import io.margrave.input.table.Document.Line;
import io.margrave.market.Indices;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says which series the columns under a header hold: by a publisher's own marks, or else by their words. */
final class SeriesNames {
    /** What one column holds: it hands each of its values to {@link RateSink} as that. */
    interface Series {
        void read(RateSink rates, long line, LocalDate date, String value);
    }

    static final String SOFR_INDEX = "the SOFR Index and averages, which are not fixings";
    static final String ESTR_KEY = "EST.B.EU000A2X2A25.WT";

    /** With fewer, it is likelier somebody's own table, whose rates may be quoted otherwise. */
    private static final int FEWEST_ECB_COLUMNS = 15;

    private static final Pattern AMOUNT_AND_CODE = Pattern.compile("(\\d+) ?([A-Z]{3})");
    private static final Pattern ONE_CURRENCY =
            Pattern.compile("(?:Měna|Currency): ([A-Z]{3})\\|(?:Množství|Amount): (\\d+)\\|*");
    private static final Pattern PAIR = Pattern.compile("(?:FX)?([A-Z]{3})/?([A-Z]{3})");

    /** An index, and the decimal places to which its percentage is published. */
    private record Published(String index, int places) {}

    /** The ids of FRED, SIX, and the central banks of England, Canada, Australia and Japan. */
    private static final Map<String, Published> IDS = Map.of(
            "SOFR",
            new Published("USD-SOFR", 2),
            "EFFR",
            new Published("USD-FED-FUND", 2),
            "DFF",
            new Published("USD-FED-FUND", 2),
            "ECBESTRVOLWGTTRMDMNRT",
            new Published("EUR-ESTR", 3),
            "IUDSOIA",
            new Published("GBP-SONIA", 4),
            "AVG.INTWO",
            new Published("CAD-CORRA", 4),
            "FIRMMCRID",
            new Published("AUD-AONIA", 4),
            "FM01'STRDCLUCON",
            new Published("JPY-TONAR", 3),
            "CH0049613687",
            new Published("CHF-SARON", 6));

    private final InputFile file;
    private final IndexHeadings indexHeadings;

    SeriesNames(InputFile file, @Nullable Indices indices) {
        this.file = file;
        indexHeadings = new IndexHeadings(indices, file.options().index());
    }

    static boolean hasEcbShortTermRate(List<Line> header) {
        return header.size() == 1 && header.get(0).cells().stream().anyMatch(SeriesNames::isEcbShortTermRate);
    }

    private static boolean isEcbShortTermRate(String heading) {
        return heading.equalsIgnoreCase("Volume-weighted trimmed mean rate") || heading.contains(ESTR_KEY);
    }

    /** By position. The first column has the dates, and one that names nothing known is left out. */
    Map<Integer, Series> in(List<Line> header) {
        List<String> last = header.get(header.size() - 1).cells();
        Map<Integer, Series> columns = new TreeMap<>();
        for (int i = 1; i < last.size(); i++) {
            Series series = published(header, last, i);
            if (series != null) {
                columns.put(i, series);
            }
        }
        return columns.isEmpty() || isMapped(last) ? byWords(header, last, columns) : columns;
    }

    private boolean isMapped(List<String> headings) {
        return headings.stream().skip(1).anyMatch(heading -> !mapped(heading).equals(heading));
    }

    private @Nullable Series published(List<Line> header, List<String> last, int position) {
        List<String> first = header.get(0).cells();
        String heading = last.get(position);
        Matcher oneCurrency = ONE_CURRENCY.matcher(String.join("|", first));
        if (oneCurrency.matches() && Lines.is(last, position, "kurz", "rate")) {
            return price("CNB", "CZK", oneCurrency.group(2), oneCurrency.group(1));
        }
        Matcher amount = AMOUNT_AND_CODE.matcher(Lines.cell(first, position));
        if (amount.matches() && first.contains("nr tabeli")) {
            return price("NBP", "PLN", amount.group(1), amount.group(2));
        }
        if (Lines.is(first, 0, "datum", "date")
                && Lines.cell(first, 1).matches("\\d+ [A-Z]{3}")
                && last.get(1).matches("\\d+ [A-Z]{3}")
                && !heading.isEmpty()) {
            List<String> words = List.of(heading.split(" ", 2));
            return price("CNB", "CZK", words.get(0), Lines.cell(words, 1));
        }
        if (last.size() >= FEWEST_ECB_COLUMNS
                && last.subList(0, 3).equals(List.of("Date", "USD", "JPY"))
                && !last.contains("EUR")) {
            return (rates, line, date, value) -> rates.perEuro(line, date, heading, value);
        }
        return publishedFixing(first, last, position);
    }

    private static Series price(String bank, String home, String amount, String code) {
        return (rates, line, date, value) -> rates.exchangeRate(line, bank, date, amount, code, home, value);
    }

    private static @Nullable Series publishedFixing(List<String> first, List<String> last, int position) {
        String heading = last.get(position);
        if (isEcbShortTermRate(heading) && Lines.is(last, 0, "period", "date")) {
            return (rates, line, date, value) -> rates.fixing(line, "EUR-ESTR", date, value);
        }
        if (heading.matches("(?i)(?=.*euro short-term rate).*compounded.*")) {
            return (rates, line, date, value) ->
                    rates.passOver("the compounded €STR index and averages, which are not fixings");
        }
        if (heading.matches("SOFR(INDEX|\\d+DAYAVG)")) {
            return (rates, line, date, value) -> rates.passOver(SOFR_INDEX);
        }
        // Anybody may head a column SOFR, so a short id counts only under FRED's heading for the date.
        String id = Lines.is(first, 0, "ISIN", "Series code")
                ? Lines.cell(first, position)
                : heading.replaceFirst(".*\\s(?=IUD)", "");
        Published known = IDS.get(id);
        if (known == null || (id.length() <= "SOFR".length() && !last.get(0).matches("DATE|observation_date"))) {
            return null;
        }
        return (rates, line, date, value) ->
                rates.fixing(line, known.index(), date, PublishedValues.toPlaces(value, known.places()));
    }

    /** Adds the columns that name a pair or an index, in the file or through the job's {@code columns}. */
    private Map<Integer, Series> byWords(List<Line> header, List<String> last, Map<Integer, Series> columns) {
        Map<String, Integer> positions = new HashMap<>();
        List<List<String>> lines = header.stream()
                .map(line -> line.cells().stream().map(this::mapped).toList())
                .toList();
        for (int i = 1; i < last.size(); i++) {
            if (columns.containsKey(i)) {
                continue;
            }
            Matcher pair = PAIR.matcher(mapped(last.get(i)));
            String index = isPicked(header, i) ? file.options().index() : indexHeadings.indexOf(lines, i);
            if (index != null) {
                Integer other = positions.put(index, i);
                columns.put(i, other == null ? fixings(index, header, i) : doubled(index, other, i));
            } else if (pair.matches() && isCurrency(pair.group(1)) && isCurrency(pair.group(2))) {
                columns.put(
                        i,
                        (rates, line, date, value) ->
                                rates.pairAsWritten(line, pair.group(1) + "/" + pair.group(2), date, value));
            }
        }
        return columns;
    }

    /** Whether the job's {@code columns} say that this column is the rate of the job's index. */
    private boolean isPicked(List<Line> header, int position) {
        return IndexHeadings.hasOneRowADay(header.get(header.size() - 1).cells())
                && header.stream()
                        .map(line -> Lines.cell(line.cells(), position))
                        .anyMatch(cell ->
                                !mapped(cell).equals(cell) && mapped(cell).matches("rate( \\(%\\))?"));
    }

    private static boolean isCurrency(String code) {
        return java.util.Currency.getAvailableCurrencies().stream()
                .anyMatch(known -> known.getCurrencyCode().equals(code));
    }

    private String mapped(String heading) {
        return file.options().columns().entrySet().stream()
                .filter(entry ->
                        !heading.isEmpty() && Spelling.key(entry.getKey()).equals(Spelling.key(heading)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(heading);
    }

    /** PRIBID beside PRIBOR marks the Czech National Bank's file, which is in percent. */
    private Series fixings(String index, List<Line> header, int position) {
        List<String> last = header.get(header.size() - 1).cells();
        if (Lines.is(last, 1, "PRIBID") && Lines.is(last, 2, "PRIBOR")) {
            return (rates, line, date, value) -> rates.fixing(line, index, date, value);
        }
        boolean percent = (last.get(position) + mapped(last.get(position))).contains("%");
        return (rates, line, date, value) -> rates.fixingAsWritten(line, index, date, value, percent);
    }

    private static Series doubled(String index, int one, int other) {
        return (rates, line, date, value) -> {
            throw new Refusal(
                    FileCode.DUPLICATE_COLUMN,
                    "Columns " + (one + 1) + " and " + (other + 1) + " both look like " + index
                            + ". Remove one, or map its heading to 'ignore' under 'columns' in the job file.");
        };
    }
}
