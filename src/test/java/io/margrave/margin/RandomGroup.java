package io.margrave.margin;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** One group with a bit of everything, made from a seed, in our books or in theirs. */
final class RandomGroup {
    private static final List<String> ASSETS = List.of("CZK", "EUR", "JPY", "BOND", "SHARE", "MERGED");

    private final Random random;
    private final Desk desk;
    private final String we;
    private final String they;
    private final int sign;

    private RandomGroup(Path folder, long seed, boolean mirrored) {
        random = new Random(seed);
        desk = new Desk(folder);
        we = mirrored ? "them" : "us";
        they = mirrored ? "us" : "them";
        sign = mirrored ? -1 : 1;
    }

    static Desk ours(Path folder, long seed) {
        return new RandomGroup(folder, seed, false).make();
    }

    static Desk theirs(Path folder, long seed) {
        return new RandomGroup(folder, seed, true).make();
    }

    private Desk make() {
        desk.on(oneOf("2026-04-09", "2026-04-09", "2026-05-29"));
        market();
        agreement();
        times(3, () -> desk.derivative(signed(500_000)));
        times(1, this::repo);
        times(5, this::holding);
        times(3, () -> desk.row("pending", "recipient=" + party() + " amount=" + amount(100_000)));
        times(
                1,
                () -> desk.row(
                        "amounts-due",
                        "owed_to=" + party() + " currency=EUR due_date=2026-03-20 interest_rate=5% amount="
                                + amount(900)));
        times(
                2,
                () -> desk.row(
                        "substitutions",
                        "holder=" + party() + " old_asset=SHARE old_quantity=" + (1 + random.nextInt(9)) + " new_asset="
                                + oneOf("CZK", "BOND")));
        return desk.row("pending", "recipient=" + party() + " amount=0.01");
    }

    private void market() {
        desk.row("fx-rates", "pair=EUR/CZK rate=24.3171")
                .row("fx-rates", "pair=JPY/CZK rate=0.13377")
                .share("SHARE", "2417.35", "")
                .share("MERGED", "77.7", "special_event=MERGER")
                .row("securities", "security_id=BOND kind=BOND currency=EUR")
                .row("prices", "security_id=BOND price=98.7654 accrued=1.2345");
    }

    private void agreement() {
        desk.agreement("grouping=ALL base_currency=" + oneOf("CZK", "EUR")
                + " cash_interest_rate=" + oneOf("3.37%", "-0.41%")
                + " preferred_asset=" + oneOf("", "BOND", "EUR", "SHARE")
                + " threshold_" + we + "=" + oneOf("0", "5000") + " threshold_" + they + "=" + oneOf("0", "2000")
                + " independent_amount_" + party() + "=" + oneOf("0", "3000")
                + " minimum_transfer=" + oneOf("0", "100") + " rounding=" + oneOf("0", "0", "1000"));
        for (String asset : List.of("CZK", "EUR", "BOND")) {
            desk.row("eligibility", "asset=" + asset + " valuation_percentage=" + oneOf("100%", "97.3%"));
        }
    }

    private void repo() {
        boolean weBuy = random.nextBoolean() == sign > 0;
        desk.row(
                "trades",
                "trade_id=R product=REPO side=" + (weBuy ? "BUY" : "SELL") + " security_id=BOND quantity=100000"
                        + " currency=EUR purchase_price=97000 repo_rate=2.1% haircut=2% start_date=2026-03-02");
    }

    private void holding() {
        String asset = ASSETS.get(random.nextInt(ASSETS.size()));
        String quantity =
                switch (asset) {
                    case "CZK", "EUR" -> amount(20_000);
                    case "SHARE" -> "" + (1 + random.nextInt(50));
                    default -> "" + (1 + random.nextInt(5_000));
                };
        desk.row(
                "collateral",
                "holder=" + party() + " asset=" + asset + " quantity=" + quantity + " valuation_percentage="
                        + oneOf("", "", "91.7%"));
    }

    private void times(int most, Runnable add) {
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            add.run();
        }
    }

    private String party() {
        return oneOf(we, they);
    }

    private String amount(int most) {
        return BigDecimal.valueOf(1 + random.nextInt(most * 100), 2).toPlainString();
    }

    private String signed(int most) {
        return (random.nextBoolean() == sign > 0 ? "" : "-") + amount(most);
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
