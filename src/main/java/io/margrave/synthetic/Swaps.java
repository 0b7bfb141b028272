package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;
import static io.margrave.synthetic.Economy.USD;

import io.margrave.basics.Days;
import io.margrave.synthetic.Sheet.Row;
import java.util.List;
import java.util.StringJoiner;

/** The terms of swaps. */
record Swaps(TradeDate date, Dice dice) {
    static final String BENCHMARK_COLUMNS =
            """
            product currency notional start_date end_date day_count
            pay_fixed_rate pay_index pay_frequency pay_spread pay_compounding pay_compounding_frequency
            receive_fixed_rate receive_index receive_frequency receive_spread receive_compounding
            receive_compounding_frequency
            """;
    static final String IRREGULAR_COLUMNS = BENCHMARK_COLUMNS + "stub business_day_convention payment_lag";
    static final String MIXED_COLUMNS = BENCHMARK_COLUMNS
            + """
            calendar pay_day_count receive_day_count pay_currency receive_currency pay_notional receive_notional
            notional_steps payment_lag reset_frequency averaging lookback observation_shift lockout negative_rates
            """;

    private static final List<Integer> YEARS = List.of(2, 2, 3, 3, 4, 5, 5, 5, 5, 7, 7, 10, 10, 10, 15, 20);
    private static final List<Integer> OVERNIGHT_MONTHS = List.of(1, 3, 3, 6, 6, 9, 12, 12, 24, 24, 36, 60, 120);
    private static final List<Economy> OVERNIGHT_ECONOMIES = List.of(CZK, EUR, EUR, USD);
    private static final List<String> CONVENTIONS = List.of("MODIFIED_FOLLOWING", "FOLLOWING", "PRECEDING");

    /** Three to ten years from one of the last 1,000 days. */
    void benchmark(Row row) {
        int start = date.notBeforeAgreed(date.today() - dice.between(1, 1_000));
        flatCompounded(row, start, monthsAfter(start, 12 * dice.between(3, 10)));
    }

    /** The same, but with an odd period, and with other terms that change the schedule. */
    void irregular(Row row) {
        int start = date.notBeforeAgreed(date.today() - dice.between(1, 1_000));
        flatCompounded(row, start, monthsAfter(start, 3 * dice.between(12, 39)) + dice.between(10, 80));
        row.text("stub", dice.either("SHORT_INITIAL", "SHORT_FINAL"))
                .text("business_day_convention", dice.oneOf(CONVENTIONS))
                .whole("payment_lag", dice.between(0, 5));
    }

    private void flatCompounded(Row row, int start, int end) {
        terms(row, "SWAP", CZK, CZK.notional(dice), start, end);
        compound(againstFixed(row, CZK, "1Y").text("index", CZK.termIndices().get(0)), "FLAT");
    }

    /** Fixed against a term index: mostly plain, and some amortising, compounded or averaged. */
    void term(Row row) {
        Economy economy = dice.percent(70) ? CZK : EUR;
        int years = dice.oneOf(YEARS);
        int start = start(12 * years);
        long notional = economy.notional(dice);
        terms(row, "SWAP", economy, notional, start, monthsAfter(start, 12 * years))
                .text("calendar", economy.calendar());
        Row floating = againstFixed(row, economy, "1Y");
        int kind = dice.between(1, 100);
        if (kind <= 6) {
            compound(floating.text("index", economy.termIndices().get(0)), dice.either("FLAT", "COMPOUNDING"));
            return;
        }
        termIndex(floating, economy, dice);
        if (kind <= 16) {
            row.text("notional_steps", amortisation(notional, start, years)).text("negative_rates", "ZERO");
        } else if (kind <= 18) {
            row.text("reset_frequency", "1M").text("averaging", dice.either("ARITHMETIC", "WEIGHTED"));
        }
    }

    void overnight(Row row) {
        Economy economy = dice.oneOf(OVERNIGHT_ECONOMIES);
        int months = dice.oneOf(OVERNIGHT_MONTHS);
        int start = start(months);
        String frequency = months > 12 ? "1Y" : "TERM";
        terms(row, "SWAP", economy, economy.notional(dice), start, monthsAfter(start, months))
                .text("calendar", economy.calendar());
        againstFixed(row, economy, frequency)
                .text("index", economy.overnightIndex())
                .text("frequency", frequency);
        int kind = dice.between(1, 100);
        if (kind <= 75) {
            row.whole("payment_lag", economy == USD ? 2 : 1);
        } else if (kind <= 95) {
            row.whole("lookback", 5).text("observation_shift", dice.either("YES", "NO"));
        } else {
            row.whole("lockout", 2);
        }
    }

    void crossCurrency(Row row) {
        int months = 12 * dice.between(1, 10);
        int start = start(months);
        long euros = EUR.notional(dice);
        boolean wePayKoruny = dice.percent(50);
        row.text("product", "CROSS_CURRENCY_SWAP")
                .date("start_date", start)
                .date("end_date", monthsAfter(start, months))
                .text("day_count", "Actual/360")
                .text("calendar", "CZPR+EUTA");
        quarterly(row.leg(!wePayKoruny), EUR, euros);
        quarterly(row.leg(wePayKoruny), CZK, Math.round(euros * dice.around(EUR.priceIn(CZK), 1)))
                .percent("spread", dice.around(-0.002, 0.002), 3);
    }

    private static Row quarterly(Row leg, Economy economy, long notional) {
        return leg.text("currency", economy.name())
                .whole("notional", notional)
                .text("index", economy.termIndices().get(0))
                .text("frequency", "3M");
    }

    static Row terms(Row row, String product, Economy economy, long notional, int start, int end) {
        return row.text("product", product)
                .text("currency", economy.name())
                .whole("notional", notional)
                .date("start_date", start)
                .date("end_date", end)
                .text("day_count", "Actual/360");
    }

    /** Gives one leg a fixed rate, and returns the other. */
    Row againstFixed(Row row, Economy economy, String frequency) {
        boolean wePayFixed = dice.percent(50);
        Row fixed = row.leg(wePayFixed)
                .percent("fixed_rate", economy.agreedRate(dice), 4)
                .text("frequency", frequency);
        if (economy == EUR && frequency.equals("1Y")) {
            fixed.text("day_count", "30E/360");
        }
        return row.leg(!wePayFixed);
    }

    /** Three or six months, paid as often. */
    static void termIndex(Row leg, Economy economy, Dice dice) {
        int choice = dice.between(0, 1);
        leg.text("index", economy.termIndices().get(choice)).text("frequency", choice == 0 ? "3M" : "6M");
    }

    private void compound(Row leg, String method) {
        leg.text("frequency", "6M")
                .percent("spread", dice.around(0.003, 0.008), 4)
                .text("compounding", method)
                .text("compounding_frequency", "3M");
    }

    private static String amortisation(long notional, int start, int years) {
        StringJoiner steps = new StringJoiner("|");
        for (int year = 1; year < years; year++) {
            steps.add(Days.date(start).plusYears(years).minusYears(years - year) + "="
                    + notional * (years - year) / years);
        }
        return steps.toString();
    }

    /** Most trades are running, at any point of their term; some are yet to start. */
    int start(int months) {
        return dice.percent(5)
                ? date.today() + dice.between(1, 360)
                : date.notBeforeAgreed(
                        date.today() - dice.between(0, Math.min(28 * months - 7, MarketData.OLDEST_START_DAYS)));
    }

    static int monthsAfter(int day, int months) {
        return Days.of(Days.date(day).plusMonths(months));
    }
}
