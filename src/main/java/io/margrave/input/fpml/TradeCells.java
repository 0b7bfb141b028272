package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.input.table.Column;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The row of {@code trades} that is being filled, or the part of it that is one leg's. */
final class TradeCells {
    private final Map<Column, String> cells;
    private final String prefix;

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

    TradeCells put(String column, Object value) {
        cells.put(
                Column.of(prefix + column),
                value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        return this;
    }

    TradeCells putList(String column, List<?> values) {
        return values.isEmpty()
                ? this
                : put(column, values.stream().map(String::valueOf).collect(Collectors.joining("|")));
    }

    TradeCells putSide(Party buyer) {
        return put("side", buyer == Party.US ? "BUY" : "SELL");
    }

    /** FpML's rates are fractions. With a unit, not even a large one is in doubt. */
    static String percent(BigDecimal rate) {
        return rate.movePointRight(2).toPlainString() + "%";
    }

    Map<Column, String> toMap() {
        return cells;
    }
}
