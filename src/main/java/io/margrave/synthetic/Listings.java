package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;

import io.margrave.basics.Days;
import io.margrave.synthetic.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The bonds and shares, and their prices. */
final class Listings {
    private static final int BONDS = 30;
    private static final int SHARES = 10;

    /** The first bonds are Czech and short at issue, and so eligible as Margin by default (MA 2(5)(b)). */
    private static final int ELIGIBLE_BONDS = 4;

    /** No repo or loan stays open for so long. */
    private static final int DAYS_LEFT_TO_DEAL = 200;

    private static final int NEVER = Integer.MAX_VALUE;

    /** {@code price} is that of the first date. */
    record Listing(String id, Economy economy, double price, int maturity) {}

    private final List<Listing> bonds = new ArrayList<>();
    private final List<Listing> shares = new ArrayList<>();

    Listings(int today, Dice dice, Folder folder) {
        Row row = folder.table(
                "securities",
                "security_id kind currency issuer_country government issue_date maturity_date coupon coupon_frequency day_count");
        for (int i = 0; i < BONDS; i++) {
            Economy economy = i < 20 ? CZK : EUR;
            double price = dice.around(99, 9);
            int years = i < ELIGIBLE_BONDS ? 5 : dice.between(6, 20);
            int issue = today - dice.between(30, 1_400);
            int maturity = Days.of(Days.date(issue).plusYears(years));
            row.text("issuer_country", economy == CZK ? "CZ" : "DE")
                    .text("government", "YES")
                    .date("issue_date", issue)
                    .date("maturity_date", maturity)
                    .percent("coupon", economy.agreedRate(dice), 1)
                    .text("coupon_frequency", "1Y")
                    .text("day_count", "ACT/ACT ICMA");
            bonds.add(list(new Listing(Counterparties.id("BOND", i, BONDS), economy, price, maturity), "BOND", row));
        }
        for (int i = 0; i < SHARES; i++) {
            shares.add(list(
                    new Listing(Counterparties.id("SHARE", i, SHARES), CZK, dice.around(700, 600), NEVER),
                    "EQUITY",
                    row));
        }
    }

    private static Listing list(Listing listing, String kind, Row row) {
        row.text("security_id", listing.id())
                .text("kind", kind)
                .text("currency", listing.economy().name())
                .write();
        return listing;
    }

    void writePrices(int today, Drift drift, Folder folder) {
        Row prices = folder.table("prices", "security_id date bid ask");
        Stream.concat(bonds.stream(), shares.stream())
                .filter(listing -> listing.maturity() > today)
                .forEach(listing -> {
                    double price =
                            listing.price() * drift.factor(listing.id(), listing.maturity() == NEVER ? 0.03 : 0.003);
                    prices.text("security_id", listing.id())
                            .date("date", today)
                            .decimal("bid", price * 0.999, 3)
                            .decimal("ask", price * 1.001, 3)
                            .write();
                });
    }

    String eligibleBond(Dice dice) {
        return bonds.get(dice.between(0, ELIGIBLE_BONDS - 1)).id();
    }

    FinancingTrades financing(TradeDate date, Dice dice) {
        return new FinancingTrades(
                date,
                dice,
                bonds.stream()
                        .filter(bond -> bond.maturity() > date.today() + DAYS_LEFT_TO_DEAL)
                        .toList(),
                shares);
    }
}
