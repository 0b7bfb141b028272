package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;
import static io.margrave.synthetic.Swaps.monthsAfter;

import io.margrave.synthetic.Sheet.Row;

/** The terms of FRAs, caps, floors and swaptions. */
record RateTrades(TradeDate date, Dice dice, Swaps swaps) {
    static final String COLUMNS =
            """
            product side currency notional start_date end_date day_count calendar index fixed_rate frequency
            fra_discounting expiry_date settlement exercised pay_fixed_rate pay_index pay_frequency pay_day_count
            receive_fixed_rate receive_index receive_frequency receive_day_count premium premium_currency premium_date
            """;

    void fra(Row row) {
        Economy economy = economy();
        boolean discounted = dice.percent(80);
        int start = date.notBeforeAgreed(date.today() + dice.between(discounted ? 5 : -60, 360));
        int choice = dice.between(0, 1);
        terms(row, "FRA", economy, 5 * economy.notional(dice), start, 3 + 3 * choice)
                .text("index", economy.termIndices().get(choice))
                .percent("fixed_rate", dice.around(economy.zeroRate(1), 0.005), 3)
                .text("fra_discounting", discounted ? "YES" : "NO");
    }

    void capOrFloor(Row row, String product) {
        Economy economy = economy();
        int months = 12 * dice.between(1, 7);
        int start = swaps.start(months);
        long notional = economy.notional(dice);
        terms(row, product, economy, notional, start, months)
                .percent("fixed_rate", economy.agreedRate(dice) + (product.equals("CAP") ? 0.007 : -0.005), 2);
        Swaps.termIndex(row, economy, dice);
        premium(row, economy, notional * dice.around(0.002, 0.001) * months / 12, Math.min(start, date.today() + 2));
    }

    /** One in ten has expired, and says what became of it. */
    void swaption(Row row) {
        Economy economy = economy();
        int today = date.today();
        boolean expired = date.isFirst() && dice.percent(10);
        int expiry = expired ? today - dice.between(1, 180) : today + dice.between(1, 1_100);
        long notional = economy.notional(dice);
        terms(row, "SWAPTION", economy, notional, expiry + 2, 12 * dice.between(2, 10))
                .date("expiry_date", expiry)
                .text("settlement", expired ? "PHYSICAL" : dice.either("PHYSICAL", "CASH"));
        Swaps.termIndex(swaps.againstFixed(row, economy, "1Y"), economy, dice);
        if (expired) {
            row.text("exercised", dice.either("YES", "NO"));
        }
        premium(
                row,
                economy,
                notional * dice.around(0.012, 0.008),
                date.notBeforeAgreed(Math.min(expiry, today) - dice.between(-1, 300)));
    }

    static void premium(Row row, Economy economy, double amount, int day) {
        row.decimal("premium", amount, 2)
                .text("premium_currency", economy.name())
                .date("premium_date", day);
    }

    private Row terms(Row row, String product, Economy economy, long notional, int start, int months) {
        return Swaps.terms(row, product, economy, notional, start, monthsAfter(start, months))
                .text("side", dice.either("BUY", "SELL"))
                .text("calendar", economy.calendar());
    }

    private Economy economy() {
        return dice.percent(70) ? CZK : EUR;
    }
}
