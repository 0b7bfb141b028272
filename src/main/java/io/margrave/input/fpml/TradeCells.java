package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.input.table.Column;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The row of {@code trades} that is being filled, or the part of it that is one leg's. */
final class TradeCells {
    private final Map<Column, String> cells;
    private final String prefix;

    /** The rows of a trade that is two options, by the ending of their ids. */
    private final Map<String, TradeCells> parts = new LinkedHashMap<>();

    TradeCells() {
        this(new HashMap<>(), "");
    }

    private TradeCells(Map<Column, String> cells, String prefix) {
        this.cells = cells;
        this.prefix = prefix;
    }

    TradeCells leg(boolean paid) {
        return new TradeCells(cells, paid ? "pay_" : "receive_");
    }

    /** Gives a second row, which starts as a copy of this one. */
    TradeCells split(String ownEnding, String otherEnding) {
        TradeCells other = new TradeCells(new HashMap<>(cells), prefix);
        parts.put(ownEnding, this);
        parts.put(otherEnding, other);
        return other;
    }

    List<Map<Column, String>> rows() {
        parts.forEach((ending, part) -> part.cells.merge(Column.of("trade_id"), "-" + ending, String::concat));
        return parts.isEmpty()
                ? List.of(cells)
                : parts.values().stream().map(TradeCells::toMap).toList();
    }

    TradeCells put(String column, Object value) {
        cells.put(
                Column.of(prefix + column),
                value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        return this;
    }

    boolean has(String column) {
        return cells.containsKey(Column.of(prefix + column));
    }

    TradeCells putList(String column, List<?> values) {
        return values.isEmpty()
                ? this
                : put(column, values.stream().map(String::valueOf).collect(Collectors.joining("|")));
    }

    TradeCells putSide(Party buyer) {
        return put("side", buyer == Party.US ? "BUY" : "SELL");
    }

    /** With a unit, the job's settings cannot change a rate. */
    static String percent(BigDecimal rate) {
        return rate.movePointRight(2).toPlainString() + "%";
    }

    Map<Column, String> toMap() {
        return cells;
    }
}
