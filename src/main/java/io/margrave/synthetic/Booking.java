package io.margrave.synthetic;

import io.margrave.margin.Grouping;
import io.margrave.synthetic.Sheet.Row;
import java.util.List;

/** Gives each trade its id, agreement, book and group. */
record Booking(Recipe recipe, Counterparties counterparties, Dice dice) {
    private static final List<String> BOOKS = List.of("TRADING", "SALES", "ALM");

    /** Where a trade is booked. Under a CUSTOM grouping, its book is its group. */
    record Entry(String tradeId, int agreement, String book) {}

    Row table(Folder folder, String file, String columns) {
        String group = recipe.grouping() == Grouping.CUSTOM ? "group " : "";
        return folder.table("trades", file, "trade_id agreement_id book " + group + columns);
    }

    /** How many trades open an agreement each. */
    int firstTrades() {
        return Math.min(recipe.trades(), recipe.agreements());
    }

    Entry entry(int trade) {
        return new Entry(Counterparties.id("T", trade, recipe.trades()), counterparties.of(trade), dice.oneOf(BOOKS));
    }

    void write(Row row, Entry entry) {
        if (recipe.grouping() == Grouping.CUSTOM) {
            row.text("group", entry.book());
        }
        row.text("trade_id", entry.tradeId())
                .text("agreement_id", counterparties.id(entry.agreement()))
                .text("book", entry.book())
                .write();
    }

    String groupOfDerivative(Entry entry) {
        return switch (recipe.grouping()) {
            case ALL -> "ALL";
            case BY_TYPE -> "DERIVATIVES";
            case CUSTOM -> entry.book();
            case PER_TRADE -> entry.tradeId();
        };
    }
}
