package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;

import io.margrave.basics.Days;
import io.margrave.synthetic.Sheet.Row;
import java.util.ArrayList;
import java.util.List;

/** Securities, and the terms of repos and loans of them. */
final class FinancingTrades {
    static final String COLUMNS =
            "product side security_id quantity start_date end_date currency purchase_price repo_rate margin_ratio haircut";

    private static final int BONDS = 30;
    private static final int SHARES = 10;

    /** The first bonds are Czech and short at issue, and so eligible as Margin by default (MA 2(5)(b)). */
    private static final int ELIGIBLE_BONDS = 4;

    private record Security(String id, Economy economy, double price) {}

    private final int today;
    private final Dice dice;
    private final List<Security> bonds = new ArrayList<>();
    private final List<Security> shares = new ArrayList<>();

    FinancingTrades(int today, Dice dice, Folder folder) {
        this.today = today;
        this.dice = dice;
        Row securities = folder.table(
                "securities",
                "security_id kind currency issuer_country government issue_date maturity_date coupon coupon_frequency day_count");
        Row prices = folder.table("prices", "security_id date bid ask");
        for (int i = 0; i < BONDS; i++) {
            Security bond = new Security(Counterparties.id("BOND", i, BONDS), i < 20 ? CZK : EUR, dice.around(99, 9));
            bondTerms(securities, bond, i < ELIGIBLE_BONDS ? 5 : dice.between(6, 20));
            list(bond, "BOND", securities, prices);
            bonds.add(bond);
        }
        for (int i = 0; i < SHARES; i++) {
            Security share = new Security(Counterparties.id("SHARE", i, SHARES), CZK, dice.around(700, 600));
            list(share, "EQUITY", securities, prices);
            shares.add(share);
        }
    }

    private void bondTerms(Row row, Security bond, int years) {
        int issue = today - dice.between(30, 1_400);
        row.text("issuer_country", bond.economy() == CZK ? "CZ" : "DE")
                .text("government", "YES")
                .date("issue_date", issue)
                .date("maturity_date", Days.of(Days.date(issue).plusYears(years)))
                .percent("coupon", bond.economy().agreedRate(dice), 1)
                .text("coupon_frequency", "1Y")
                .text("day_count", "ACT/ACT ICMA");
    }

    private void list(Security security, String kind, Row securities, Row prices) {
        securities
                .text("security_id", security.id())
                .text("kind", kind)
                .text("currency", security.economy().name())
                .write();
        prices.text("security_id", security.id())
                .date("date", today)
                .decimal("bid", security.price() * 0.999, 3)
                .decimal("ask", security.price() * 1.001, 3)
                .write();
    }

    String eligibleBond() {
        return bonds.get(dice.between(0, ELIGIBLE_BONDS - 1)).id();
    }

    void repo(Row row) {
        Security bond = dice.oneOf(bonds);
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
        Security security = dice.oneOf(share ? shares : bonds);
        long size = security.economy().notional(dice) / 20;
        delivery(row, "SECURITIES_LOAN", security, share ? (long) (size / security.price()) : size, 70)
                .text("side", dice.either("LEND", "BORROW"))
                .percent("margin_ratio", share ? 1.05 : 1.02, 0);
    }

    private Row delivery(Row row, String product, Security security, long quantity, int percentOpen) {
        int start = today - dice.between(-2, 60);
        if (!dice.percent(percentOpen)) {
            row.date("end_date", Math.max(start, today) + dice.between(1, 90));
        }
        return row.text("product", product)
                .text("security_id", security.id())
                .whole("quantity", quantity)
                .date("start_date", start);
    }
}
