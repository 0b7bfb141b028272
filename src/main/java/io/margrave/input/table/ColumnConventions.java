package io.margrave.input.table;

import io.margrave.input.job.DateOrder;
import io.margrave.input.job.DecimalSeparator;
import io.margrave.input.table.cell.DateText;
import io.margrave.input.table.cell.Numeral;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Records;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file's clear cells show about its ambiguous ones: first those of the same column, else those of the others.
 * It is gathered only when an ambiguous cell is met, and always from the file's start, so every split decides alike.
 */
final class ColumnConventions {
    private static final int ALL_COLUMNS = -1;
    private static final int ROWS_THAT_CONFIRM_A_POINT = 1_000;
    private static final Set<String> LABELS = Set.of("group", "book", "counterparty", "dealer", "source", "asset");

    private enum Question {
        DATE_ORDER,
        DECIMAL_SEPARATOR,
        /** The same, where a point is expected, so that the search may stop once it is confirmed. */
        EXPECTED_POINT,
        BARE_PERCENTAGES
    }

    private enum Sign {
        DAY_FIRST,
        MONTH_FIRST,
        POINT,
        COMMA,
        BARE_PERCENTAGE
    }

    private record Search(Question question, int position) {}

    private final Source source;
    private final Mark firstRow;
    private final RowWidth shape;
    private final List<Integer> valuePositions = new ArrayList<>();
    private final Map<Search, Set<Sign>> answers = new ConcurrentHashMap<>();

    ColumnConventions(Header header, RowWidth shape) {
        this.source = header.source();
        this.firstRow = header.firstRow();
        this.shape = shape;
        for (Heading heading : header.headings()) {
            // An id such as 1.5 says nothing about the file's numbers.
            String name = heading.column().name();
            if (!name.endsWith("_id") && !LABELS.contains(name)) {
                valuePositions.add(heading.position());
            }
        }
    }

    /** Null if nothing shows it, or if cells disagree. */
    @Nullable
    DateOrder dateOrder(int position) {
        Set<Sign> signs = nearestSigns(Question.DATE_ORDER, position);
        return signs.size() != 1 ? null : signs.contains(Sign.DAY_FIRST) ? DateOrder.DMY : DateOrder.MDY;
    }

    /** For a number such as 1.234 or 1,234. In a comma-separated file a point is decimal unless shown otherwise. */
    @Nullable
    DecimalSeparator decimalSeparator(int position, DecimalSeparator written) {
        boolean expected = written == DecimalSeparator.POINT && source.separator() == ',';
        Set<Sign> signs = nearestSigns(expected ? Question.EXPECTED_POINT : Question.DECIMAL_SEPARATOR, position);
        if (signs.isEmpty() && expected) {
            return DecimalSeparator.POINT;
        }
        return signs.size() != 1 ? null : signs.contains(Sign.POINT) ? DecimalSeparator.POINT : DecimalSeparator.COMMA;
    }

    /** Whether the column has numbers of 1 or more without a unit, which as rates can only be percentages. */
    boolean hasBarePercentages(int position) {
        return !signs(Question.BARE_PERCENTAGES, position).isEmpty();
    }

    private Set<Sign> nearestSigns(Question question, int position) {
        Set<Sign> own = signs(question, position);
        return own.isEmpty() ? signs(question, ALL_COLUMNS) : own;
    }

    private Set<Sign> signs(Question question, int position) {
        Search key = new Search(question, position);
        Set<Sign> known = answers.get(key);
        return known != null
                ? known
                : answers.computeIfAbsent(
                        key, unused -> search(question, position == ALL_COLUMNS ? valuePositions : List.of(position)));
    }

    private Set<Sign> search(Question question, List<Integer> positions) {
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        try (Records records = source.open(firstRow)) {
            long rows = 0;
            for (Cells cells = records.next(); cells != null; cells = records.next()) {
                if (cells.fault() == null && shape.fits(cells)) {
                    for (int position : positions) {
                        look(question, cells, position, signs);
                    }
                }
                boolean confirmed = question == Question.EXPECTED_POINT
                        && ++rows >= ROWS_THAT_CONFIRM_A_POINT
                        && signs.equals(Set.of(Sign.POINT));
                if (confirmed || signs.size() > 1) {
                    break;
                }
            }
        }
        return signs;
    }

    /** Lists and steps count piece by piece. A cell stored as a number or date was spelt by us, so it shows nothing. */
    private static void look(Question question, Cells cells, int position, Set<Sign> signs) {
        if (!cells.isFilled(position) || (cells.isTyped(position) && question != Question.BARE_PERCENTAGES)) {
            return;
        }
        for (Cells item : cells.pieces(position, '|')) {
            for (Cells piece : item.pieces(position, '=')) {
                Sign sign = sign(question, piece.text(position));
                if (sign != null) {
                    signs.add(sign);
                }
            }
        }
    }

    private static @Nullable Sign sign(Question question, String text) {
        if (question == Question.DATE_ORDER) {
            DateText date = DateText.parse(text);
            DateOrder order = date == null ? null : date.shownOrder();
            return order == null ? null : order == DateOrder.DMY ? Sign.DAY_FIRST : Sign.MONTH_FIRST;
        }
        Numeral numeral = Numeral.parse(text);
        if (numeral == null) {
            return null;
        }
        if (question == Question.BARE_PERCENTAGES) {
            BigDecimal withPoint = numeral.value(DecimalSeparator.POINT);
            BigDecimal value = withPoint != null ? withPoint : numeral.value(DecimalSeparator.COMMA);
            boolean bare =
                    numeral.unit() == null && value != null && value.abs().compareTo(BigDecimal.ONE) >= 0;
            return bare ? Sign.BARE_PERCENTAGE : null;
        }
        DecimalSeparator separator = numeral.shownSeparator();
        return separator == null ? null : separator == DecimalSeparator.POINT ? Sign.POINT : Sign.COMMA;
    }
}
