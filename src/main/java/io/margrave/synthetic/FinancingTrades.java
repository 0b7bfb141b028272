package io.margrave.synthetic;

import io.margrave.synthetic.Listings.Listing;
import io.margrave.synthetic.Sheet.Row;
import java.util.List;

/** The terms of repos and securities loans. */
record FinancingTrades(TradeDate date, Dice dice, List<Listing> bonds, List<Listing> shares) {
    static final String COLUMNS =
            "product side security_id quantity start_date end_date currency purchase_price repo_rate margin_ratio haircut";

    void repo(Row row) {
        Listing bond = dice.oneOf(bonds);
        long nominal = bond.economy().notional(dice);
        delivery(row, "REPO", bond, nominal, 15)
                .text("side", dice.either("BUY", "SELL"))
                .text("currency", bond.economy().name())
                .decimal("purchase_price", nominal * bond.price() / 100 * dice.around(0.995, 0.015), 2)
                .percent("repo_rate", dice.around(bond.economy().zeroRate(0), 0.002), 2);
        if (dice.percent(70)) {
            row.percent("margin_ratio", 1 + dice.between(0, 4) / 100d, 0);
        } else {
            row.percent("haircut", dice.between(1, 8) / 200d, 1);
        }
    }

    void loan(Row row) {
        boolean share = dice.percent(50);
        Listing security = dice.oneOf(share ? shares : bonds);
        long size = security.economy().notional(dice) / 20;
        delivery(row, "SECURITIES_LOAN", security, share ? (long) (size / security.price()) : size, 70)
                .text("side", dice.either("LEND", "BORROW"))
                .percent("margin_ratio", share ? 1.05 : 1.02, 0);
    }

    private Row delivery(Row row, String product, Listing security, long quantity, int percentOpen) {
        int today = date.today();
        int start = date.notBeforeAgreed(today - dice.between(-2, 60));
        if (!dice.percent(percentOpen)) {
            row.date("end_date", Math.max(start, today) + dice.between(1, 90));
        }
        return row.text("product", product)
                .text("security_id", security.id())
                .whole("quantity", quantity)
                .date("start_date", start);
    }
}
