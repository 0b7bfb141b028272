package io.margrave.report.reconcile;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.Spelling;
import io.margrave.input.table.Column;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.input.table.Table;
import io.margrave.market.Market;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the other party's file of trade values.
 *
 * @param currency of the values in rows that name none
 */
public record TheirValues(Market market, Currency base, Currency currency, Warnings warnings) {
    private static final Column TRADE_ID = Column.of("trade_id");
    private static final Column VALUE = Column.of("value");
    private static final Column CURRENCY = Column.of("currency");
    private static final Column GROUP = Column.of("group");
    private static final Schema SCHEMA =
            Schema.of("their values").required(TRADE_ID, VALUE).optional(CURRENCY, GROUP);

    private static final Map<Column, List<String>> USUAL_HEADINGS = Map.of(
            TRADE_ID, List.of("trade ref", "trade reference", "deal id", "číslo obchodu", "transakce"),
            VALUE, List.of("mtm", "mark to market", "market value", "npv", "pv", "hodnota", "tržní hodnota", "ocenění"),
            CURRENCY, List.of("ccy", "měna"));
    private static final Set<String> TOTALS = Set.of("total", "grandtotal", "sum", "celkem");

    /** In the Base Currency, and still in the file's own sign. */
    public record TheirValue(Money value, @Nullable String group, long line) {}

    /** By trade id. Throws {@link UnusableInput} with every problem: a row passed over would look like a break. */
    public Map<String, TheirValue> read(InputFile file) {
        Map<String, TheirValue> values = new LinkedHashMap<>();
        Problems problems = new Problems();
        Table.read(List.of(file), SCHEMA, problems, warnings, row -> add(row, values));
        problems.throwIfAny();
        return values;
    }

    private void add(Row row, Map<String, TheirValue> values) {
        String id = row.text(TRADE_ID);
        if (TOTALS.contains(Spelling.key(id))) {
            warnings.add(
                    FileCode.TOTAL_ROW, row.file() + ", line " + row.line() + " was taken for a total, and not read.");
            return;
        }
        Money value = market.inBase(Real.of(row.decimal(VALUE)), row.optional(CURRENCY, Row::currency, currency), base);
        TheirValue earlier = values.putIfAbsent(id, new TheirValue(value, row.optional(GROUP, Row::text), row.line()));
        if (earlier != null) {
            throw row.refusal(
                    TRADE_ID,
                    TradeCode.DUPLICATE_TRADE_ID,
                    "is also in line " + earlier.line() + ". Give each trade one row, with its legs added up.");
        }
    }

    /** The user's own mapping, and the usual headings of the columns that it does not name. */
    public static Map<String, String> headings(Map<String, String> mapped) {
        Map<String, String> headings = new HashMap<>();
        USUAL_HEADINGS.forEach((column, usual) -> {
            if (!mapped.containsValue(column.name())) {
                usual.forEach(heading -> headings.put(heading, column.name()));
            }
        });
        mapped.keySet().forEach(own -> headings.keySet()
                .removeIf(usual -> Spelling.key(usual).equals(Spelling.key(own))));
        headings.putAll(mapped);
        return headings;
    }
}
