package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;
import static io.margrave.synthetic.Economy.INR;
import static io.margrave.synthetic.Economy.USD;

import io.margrave.basics.BusinessCalendar;
import io.margrave.synthetic.Sheet.Row;
import java.util.List;

/** The terms of foreign exchange trades. */
record FxTrades(TradeDate date, Dice dice, BusinessCalendar calendar) {
    static final String COLUMNS =
            """
            product side reference_currency settlement_currency reference_amount settlement_amount pair rate
            settlement_date fixing_date option_type expiry_date settlement exercise_style
            premium premium_currency premium_date far_rate far_settlement_date
            """;

    private record Pair(Economy unit, Economy counter, String name) {
        Pair(Economy unit, Economy counter) {
            this(unit, counter, unit + "/" + counter);
        }
    }

    private static final Pair EUR_CZK = new Pair(EUR, CZK);
    private static final List<Pair> PAIRS = List.of(EUR_CZK, EUR_CZK, EUR_CZK, new Pair(USD, CZK), new Pair(EUR, USD));

    void spot(Row row) {
        deliverable(row, "FX_SPOT", dice.oneOf(PAIRS), calendar.shift(date.today(), dice.between(1, 2)), 0.004);
    }

    void swap(Row row) {
        Pair pair = dice.oneOf(PAIRS);
        int near = calendar.shift(date.today(), 2);
        deliverable(row, "FX_SWAP", pair, near, 0.004);
        row.decimal("far_rate", pair.unit().priceIn(pair.counter()) * dice.around(1, 0.02), 4)
                .date("far_settlement_date", calendar.nextOrSame(near + dice.between(7, 365)));
    }

    void forward(Row row) {
        deliverable(row, "FX_FORWARD", dice.oneOf(PAIRS), settlementDay(), 0.04);
    }

    void option(Row row) {
        Pair pair = dice.oneOf(PAIRS);
        int settlement = settlementDay();
        long amount = deliverable(row, "FX_OPTION", pair, settlement, 0.06);
        row.text("settlement", dice.percent(85) ? "PHYSICAL" : "CASH")
                .text("exercise_style", dice.percent(90) ? "EUROPEAN" : "AMERICAN");
        optionTerms(row, pair.unit(), amount, settlement);
    }

    void nonDeliverableForward(Row row) {
        int settlement = settlementDay();
        nonDeliverable(row, "NDF", settlement);
        row.date("fixing_date", fixingDay(settlement));
    }

    void nonDeliverableOption(Row row) {
        int settlement = settlementDay();
        optionTerms(row, USD, nonDeliverable(row, "NDO", settlement), settlement);
    }

    /** Quoted the market's way, and so with its pair. Returns the amount of the pair's unit. */
    private long deliverable(Row row, String product, Pair pair, int settlement, double width) {
        long amount = pair.unit().notional(dice);
        terms(row, product, pair.unit(), pair.counter(), settlement)
                .whole("reference_amount", amount)
                .text("pair", pair.name())
                .decimal("rate", pair.unit().priceIn(pair.counter()) * dice.around(1, width), 4);
        return amount;
    }

    /** Quoted the contract's way. Returns the amount of dollars. */
    private long nonDeliverable(Row row, String product, int settlement) {
        long amount = USD.notional(dice);
        terms(row, product, INR, USD, settlement)
                .whole("settlement_amount", amount)
                .decimal("rate", USD.priceIn(INR) * dice.around(1.01, 0.04), 3);
        return amount;
    }

    private Row terms(Row row, String product, Economy reference, Economy settlement, int settlementDay) {
        return row.text("product", product)
                .text("side", dice.either("BUY", "SELL"))
                .text("reference_currency", reference.name())
                .text("settlement_currency", settlement.name())
                .date("settlement_date", settlementDay);
    }

    private void optionTerms(Row row, Economy economy, long amount, int settlement) {
        row.text("option_type", dice.either("CALL", "PUT")).date("expiry_date", fixingDay(settlement));
        RateTrades.premium(
                row,
                economy,
                amount * dice.around(0.015, 0.01),
                date.notBeforeAgreed(date.today() - dice.between(-1, 180)));
    }

    /** Within two years, and more often soon. */
    private int settlementDay() {
        return calendar.nextOrSame(
                date.today() + (date.isFirst() ? 1 : 7) + (int) (730 * dice.fraction() * dice.fraction()));
    }

    private int fixingDay(int settlement) {
        return calendar.shift(settlement, -2);
    }
}
