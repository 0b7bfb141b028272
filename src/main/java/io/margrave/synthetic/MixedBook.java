package io.margrave.synthetic;

import io.margrave.basics.Calendars;
import io.margrave.synthetic.Booking.Entry;
import io.margrave.synthetic.Sheet.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Every product, in about the shares of a bank's book, and Margin held under most agreements. */
final class MixedBook {
    private record Kind(Row table, BiConsumer<Row, Entry> terms) {}

    private final Booking booking;
    private final Dice dice;
    private final Listings listings;
    private final Row quotations;
    private final Row collateral;

    /** Each kind as many times as it has trades in a thousand. The first is a plain swap. */
    private final List<Kind> thousand = new ArrayList<>();

    MixedBook(Booking booking, TradeDate date, Listings listings, Folder folder) {
        this.booking = booking;
        dice = booking.dice();
        this.listings = listings;
        quotations = folder.table("quotations", "trade_id currency bid offer");
        collateral = folder.table("collateral", "agreement_id group holder asset quantity valuation_percentage");

        Swaps swaps = new Swaps(date, dice);
        Row table = booking.table(folder, "trades-swaps.csv", Swaps.MIXED_COLUMNS);
        add(330, table, swaps::term);
        add(130, table, swaps::overnight);
        add(30, table, swaps::crossCurrency);

        RateTrades rates = new RateTrades(date, dice, swaps);
        table = booking.table(folder, "trades-rates.csv", RateTrades.COLUMNS);
        add(60, table, rates::fra);
        add(25, table, row -> rates.capOrFloor(row, "CAP"));
        add(15, table, row -> rates.capOrFloor(row, "FLOOR"));
        add(25, table, rates::swaption);
        thousand.addAll(Collections.nCopies(5, new Kind(table, this::quoted)));

        FxTrades fx = new FxTrades(date, dice, Calendars.standard().named("CZPR+EUTA"));
        table = booking.table(folder, "trades-fx.csv", FxTrades.COLUMNS);
        add(40, table, fx::spot);
        add(160, table, fx::forward);
        add(20, table, fx::swap);
        add(35, table, fx::nonDeliverableForward);
        add(45, table, fx::option);
        add(10, table, fx::nonDeliverableOption);

        FinancingTrades financing = listings.financing(date, dice);
        table = booking.table(folder, "trades-financing.csv", FinancingTrades.COLUMNS);
        add(50, table, financing::repo);
        add(20, table, financing::loan);
    }

    private void add(int inThousand, Row table, Consumer<Row> terms) {
        thousand.addAll(Collections.nCopies(inThousand, new Kind(table, (row, entry) -> terms.accept(row))));
    }

    /** An agreement's first trade is a swap, and its Margin is held in that trade's group. */
    void write(int trade) {
        boolean first = trade < booking.firstTrades();
        Kind kind = first ? thousand.get(0) : dice.oneOf(thousand);
        Entry entry = booking.entry(trade);
        kind.terms().accept(kind.table(), entry);
        booking.write(kind.table(), entry);
        if (first && dice.percent(70)) {
            holdMargin(entry);
        }
    }

    private void quoted(Row row, Entry entry) {
        double mid = Economy.EUR.notional(dice) * dice.around(0, 0.05);
        row.text("product", "OTHER");
        quotations
                .text("trade_id", entry.tradeId())
                .text("currency", "EUR")
                .decimal("bid", mid - 500, 2)
                .decimal("offer", mid + 500, 2)
                .write();
    }

    private void holdMargin(Entry entry) {
        Economy base = booking.counterparties().base(entry.agreement());
        String holder = dice.either("US", "THEM");
        holding(entry, holder, base.name(), base.notional(dice) / 10).write();
        if (dice.percent(30)) {
            holding(entry, holder, listings.eligibleBond(dice), Economy.CZK.notional(dice) / 10)
                    .percent("valuation_percentage", 0.98, 0)
                    .write();
        }
    }

    private Row holding(Entry entry, String holder, String asset, long quantity) {
        return collateral
                .text("agreement_id", booking.counterparties().id(entry.agreement()))
                .text("group", booking.groupOfDerivative(entry))
                .text("holder", holder)
                .text("asset", asset)
                .whole("quantity", quantity);
    }
}
