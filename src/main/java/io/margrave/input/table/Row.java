package io.margrave.input.table;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Party;
import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.NumberReader.Kind;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Limits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table. It is immutable, and reads a cell only when asked. Each getter throws a {@link Refusal} that names
 * the column, the value and the remedy, also when the cell is blank; {@link #optional} lifts that.
 */
public final class Row {

    /** One of the getters, such as {@code Row::date}. */
    public interface Getter<T> {
        T get(Row row, Column column);
    }

    private final Fields fields;
    private final Cells cells;
    private @Nullable FilledColumns filled;

    Row(Fields fields, Cells cells) {
        this.fields = fields;
        this.cells = cells;
    }

    public String file() {
        return fields.file();
    }

    public long line() {
        return cells.line();
    }

    /** Whether the row as a whole cannot be trusted, as when it lacks a cell. Then all but {@link #peek} refuse. */
    public boolean isBroken() {
        return cells.fault() != null;
    }

    /** The cell's text, unchecked; null if blank. In a broken row it may belong to another column. */
    public @Nullable String peek(Column column) {
        Field field = fields.find(column);
        return field == null || !cells.isFilled(field.position()) ? null : cells.text(field.position());
    }

    public boolean has(Column column) {
        requireWhole();
        Field field = fields.find(column);
        return field != null && cells.isFilled(field.position());
    }

    /** A digest of the filled cells as they are written, other than these. The order of the columns plays no part. */
    public int digest(Column one, Column other) {
        long digest = 0;
        for (Field field : filled().fields) {
            if (field.column() != one && field.column() != other) {
                digest += cells.digest(field.position(), field.column().seed());
            }
        }
        return Long.hashCode(digest);
    }

    /** For a loader that must refuse the terms that it does not read. */
    public Checklist checklist() {
        requireWhole();
        return new Checklist(filled());
    }

    private FilledColumns filled() {
        if (filled == null) {
            filled = fields.filledIn(cells);
        }
        return filled;
    }

    /** Refuses a filled cell under an unknown heading that begins with one of {@link Schema#reservedWords}. */
    public void requireNoUnknownTerm() {
        for (UnknownTerm term : fields.unknownTerms()) {
            term.requireBlank(cells);
        }
    }

    /** As written, less the spaces around it: an id keeps its case and its leading zeros. */
    public String text(Column column) {
        return filled(column).text(cells);
    }

    /** As {@link #text}, for one that many rows share: they mostly get the same object, which is quick to look up. */
    public String name(Column column) {
        return parsed(column, Function.identity());
    }

    public LocalDate date(Column column) {
        return filled(column).dates().read(cells, false);
    }

    /** The day of an observation, such as a fixing, for which the year 98 can only be 1998. */
    public LocalDate pastDate(Column column) {
        return filled(column).dates().read(cells, true);
    }

    /** An amount, price or quantity. */
    public BigDecimal decimal(Column column) {
        return filled(column).numbers().read(cells, Kind.AMOUNT);
    }

    /** As a fraction. Without a unit, 1 or more is refused. */
    public BigDecimal rate(Column column) {
        return filled(column).numbers().read(cells, Kind.RATE);
    }

    /** A multiplier, such as 1.02 or 92%. Without a unit, 2 or more is refused. */
    public BigDecimal ratio(Column column) {
        return filled(column).numbers().read(cells, Kind.RATIO);
    }

    /** A lognormal volatility, as a fraction. Without a unit, 2 or more is refused. */
    public BigDecimal volatility(Column column) {
        return filled(column).numbers().read(cells, Kind.VOLATILITY);
    }

    public int integer(Column column) {
        try {
            return decimal(column).intValueExact();
        } catch (ArithmeticException notWhole) {
            throw refusal(column, FileCode.BAD_NUMBER, "is not a whole number of a usual size. Give one such as 2.");
        }
    }

    public boolean yesNo(Column column) {
        return parsed(column, Words::yesNo);
    }

    public <E extends Enum<E>> E keyword(Column column, Class<E> type) {
        Field field = filled(column);
        Object known = field.memo().find(cells, type);
        return type.cast(known != null ? known : field.parse(cells, type, text -> Words.keyword(text, type)));
    }

    public Party party(Column column) {
        return keyword(column, Party.class);
    }

    public Currency currency(Column column) {
        return parsed(column, Words::currency);
    }

    public CurrencyPair pair(Column column) {
        return parsed(column, Words::pair);
    }

    /** As its two-letter ISO 3166 code. */
    public String country(Column column) {
        return parsed(column, Words::country);
    }

    /** See {@link IndexNames#canonical}. */
    public String indexName(Column column) {
        return parsed(column, IndexNames::canonical);
    }

    /** What a pure function makes of the text. Given the same function again, a repeated cell costs one look-up. */
    @SuppressWarnings("unchecked") // what is remembered under a parser came from that parser
    public <T> T parsed(Column column, Function<String, T> parser) {
        Field field = filled(column);
        Object known = field.memo().find(cells, parser);
        return known != null ? (T) known : field.parse(cells, parser, parser);
    }

    public <T> @Nullable T optional(Column column, Getter<T> getter) {
        return has(column) ? getter.get(this, column) : null;
    }

    public <T> T optional(Column column, Getter<T> getter, T otherwise) {
        return has(column) ? getter.get(this, column) : otherwise;
    }

    /** {@code a|b}, in the order written. */
    public <T> List<T> list(Column column, Getter<T> getter) {
        List<T> items = new ArrayList<>();
        for (Cells item : items(column)) {
            items.add(getter.get(new Row(fields, item), column));
        }
        return items;
    }

    /** {@code date=value|date=value}, in any order. */
    public <T> NavigableMap<LocalDate, T> steps(Column column, Getter<T> getter) {
        int position = filled(column).position();
        NavigableMap<LocalDate, T> steps = new TreeMap<>();
        for (Cells item : items(column)) {
            List<Cells> sides = item.pieces(position, '=');
            if (sides.size() != 2
                    || !sides.get(0).isFilled(position)
                    || !sides.get(1).isFilled(position)) {
                throw refusal(column, FileCode.BAD_LIST, "is not a list of steps. Write date=value|date=value.");
            }
            LocalDate date = new Row(fields, sides.get(0)).date(column);
            if (steps.put(date, getter.get(new Row(fields, sides.get(1)), column)) != null) {
                throw refusal(column, FileCode.BAD_LIST, "has two steps on " + date + ". Keep one.");
            }
        }
        return steps;
    }

    private List<Cells> items(Column column) {
        int position = filled(column).position();
        List<Cells> items = cells.pieces(position, '|');
        if (items.size() > Limits.LIST_ITEMS) {
            throw refusal(
                    column,
                    FileCode.TOO_LARGE,
                    "has more than the limit of " + Limits.LIST_ITEMS + " items. Shorten it.");
        }
        for (Cells item : items) {
            if (!item.isFilled(position)) {
                throw refusal(
                        column,
                        FileCode.BAD_LIST,
                        "has an empty item. Write the list as a|b, with no | at either end.");
            }
        }
        return items;
    }

    /** A refusal whose message is the cell's text in quotes, then the complaint: "is negative. Give ...". */
    public Refusal refusal(Column column, Code code, String complaint) {
        String text = peek(column);
        return new Refusal(code, column.name(), (text == null ? "A blank" : Words.quoted(text)) + " " + complaint);
    }

    public Problem problem(Refusal refusal) {
        return refusal.at(file(), line());
    }

    private Field filled(Column column) {
        requireWhole();
        Field field = fields.find(column);
        if (field == null) {
            throw new Refusal(FileCode.MISSING_VALUE, column.name(), "This row needs " + column + ". Add that column.");
        }
        if (!cells.isFilled(field.position())) {
            throw new Refusal(FileCode.MISSING_VALUE, column.name(), "This row needs " + column + ". Fill it in.");
        }
        return field;
    }

    private void requireWhole() {
        Refusal fault = cells.fault();
        if (fault != null) {
            throw fault;
        }
    }
}
