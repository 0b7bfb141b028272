package io.margrave.input.publisher;

import io.margrave.basics.UnusableInput;
import io.margrave.input.publisher.SeriesNames.Series;
import io.margrave.input.table.Document;
import io.margrave.input.table.Document.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each date and a column for each series, or the other way round. Its header may have several
 * lines, and may change further down. {@link SeriesNames} says what each heading stands for.
 */
final class DatedGrid implements PublisherLayout {
    private final Document document;
    private final SeriesNames names;
    private final boolean datesRunAcross;

    /** The lines since the last row of values. */
    private final List<Line> above = new ArrayList<>();

    private List<String> header = List.of();
    private Map<Integer, Series> columns = Map.of();

    DatedGrid(Document document, SeriesNames names) {
        this.document = document;
        this.names = names;
        datesRunAcross = document.firstRecords().stream().noneMatch(DatedGrid::isDay)
                && document.firstRecords().stream().anyMatch(DatedGrid::isDates);
    }

    private static boolean isDay(Line line) {
        return PublishedDates.isDate(Lines.cell(line.cells(), 0)) && !isDateAlone(line) && !isDates(line);
    }

    /** A title, or a day without rates. */
    private static boolean isDateAlone(Line line) {
        return line.cells().stream().skip(1).allMatch(String::isEmpty)
                && PublishedDates.isDate(Lines.cell(line.cells(), 0));
    }

    private static boolean isDates(Line line) {
        List<String> filled =
                line.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
        return filled.size() > 1 && filled.stream().allMatch(PublishedDates::isDate);
    }

    @Override
    public boolean recognises() {
        List<Line> first = document.firstRecords().stream()
                .filter(line -> !isDateAlone(line))
                .toList();
        List<Line> top = first.stream()
                .takeWhile(line -> !(datesRunAcross ? isDates(line) : isDay(line)))
                .toList();
        if (first.isEmpty() || (document.hasOurHeader() && !SeriesNames.hasEcbShortTermRate(top))) {
            return false;
        }
        if (datesRunAcross) {
            return first.stream().anyMatch(line -> ofRow(top, line) != null);
        }
        boolean isHeader = !top.isEmpty() && (top.size() < first.size() || top.size() <= 2);
        return isHeader && !names.in(top).isEmpty();
    }

    @Override
    public void read(RateSink rates) {
        Lines.read(document, 0, rates, line -> {
            if (datesRunAcross) {
                readSeries(line, rates);
            } else {
                readDay(line, rates);
            }
        });
    }

    /** Below the header, a line that starts with a digit is a day, so that a damaged date is not taken for a note. */
    private void readDay(Line line, RateSink rates) {
        String first = Lines.cell(line.cells(), 0);
        if (isDateAlone(line) && (header.isEmpty() || !above.isEmpty())) {
            return;
        }
        if (!isDay(line) && !isDateAlone(line) && (header.isEmpty() || !first.matches("\\d.*\\d"))) {
            above.add(line);
            return;
        }
        if (!above.isEmpty()) {
            Line last = above.get(above.size() - 1);
            columns = names.in(above);
            header = last.cells();
            above.clear();
            if (columns.isEmpty()) {
                throw new UnusableInput(
                        PublishedValues.damaged("This line is neither a day's rates nor a known header.")
                                .at(document.file().name(), last.number()));
            }
        }
        List<String> cells = Lines.under(header, line);
        LocalDate date = rates.date(first);
        columns.forEach((position, series) -> series.read(rates, line.number(), date, Lines.cell(cells, position)));
    }

    private void readSeries(Line line, RateSink rates) {
        if (isDates(line)) {
            header = line.cells();
        } else if (header.isEmpty()) {
            above.add(line);
        } else {
            Series series = ofRow(above, line);
            for (int i = 1; series != null && i < header.size(); i++) {
                if (!header.get(i).isEmpty()) {
                    series.read(
                            rates,
                            line.number(),
                            rates.date(header.get(i)),
                            Lines.under(header, line).get(i));
                }
            }
        }
    }

    /** A row's first cell is read as the heading of a column would be. */
    private @Nullable Series ofRow(List<Line> titles, Line row) {
        List<Line> lines = new ArrayList<>(titles);
        lines.add(new Line(row.number(), List.of("", Lines.cell(row.cells(), 0))));
        return names.in(lines).get(1);
    }
}
