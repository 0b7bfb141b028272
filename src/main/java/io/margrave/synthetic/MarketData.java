package io.margrave.synthetic;

import static io.margrave.synthetic.Economy.CZK;
import static io.margrave.synthetic.Economy.EUR;
import static io.margrave.synthetic.Economy.INR;
import static io.margrave.synthetic.Economy.USD;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Days;
import io.margrave.market.Indices;
import io.margrave.synthetic.Sheet.Row;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Curves, fixings, exchange rates and volatilities: all that the trades need, also under {@code cashflows: all}. */
final class MarketData {
    /** No trade started longer ago. */
    static final int OLDEST_START_DAYS = 1_800;

    /** No foreign exchange trade fixed longer ago. */
    static final int FX_HISTORY_DAYS = 10;

    private static final List<Integer> CURVE_MONTHS = List.of(1, 3, 6, 12, 24, 36, 60, 84, 120, 180, 240, 360);
    private static final List<Integer> EXPIRY_MONTHS = List.of(1, 6, 12, 24, 60, 120);
    private static final double TERM_PREMIUM = 0.0012;
    private static final double MOST_RATE_MOVE = 0.0008;
    private static final double MOST_FX_MOVE = 0.006;

    private final LocalDate date;
    private final @Nullable LocalDate previous;
    private final Drift drift;
    private final Dice dice;
    private final Indices indices = new Indices(Calendars.standard());

    /** The fixings and exchange rates up to the {@code previous} date are written already. */
    MarketData(LocalDate date, @Nullable LocalDate previous, Drift drift, Dice dice) {
        this.date = date;
        this.previous = previous;
        this.drift = drift;
        this.dice = dice;
    }

    void writeForSwaps(Folder folder) {
        Row curves = folder.table("curves", "curve date discount_factor");
        curve(curves, CZK.name(), CZK, 0);
        index(
                curves,
                folder.table("fixings", "index date rate"),
                CZK.termIndices().get(0),
                CZK,
                TERM_PREMIUM);
    }

    void writeForAllProducts(Folder folder) {
        Row curves = folder.table("curves", "curve date discount_factor");
        Row fixings = folder.table("fixings", "index date rate");
        Row volatilities = folder.table("volatilities", "name kind model expiry tenor strike volatility");
        for (Economy economy : Economy.values()) {
            curve(curves, economy.name(), economy, 0);
        }
        for (Economy economy : List.of(CZK, EUR, USD)) {
            index(curves, fixings, economy.overnightIndex(), economy, 0);
            for (String index : economy.termIndices()) {
                index(curves, fixings, index, economy, TERM_PREMIUM);
                rateVolatilities(volatilities, index);
            }
        }
        Row fxRates = folder.table("fx-rates", "date pair rate");
        exchange(fxRates, volatilities, EUR, CZK, 0.04);
        exchange(fxRates, volatilities, USD, CZK, 0.085);
        exchange(fxRates, volatilities, EUR, USD, 0.075);
        exchange(fxRates, volatilities, USD, INR, 0.05);
    }

    private void curve(Row row, String name, Economy economy, double premium) {
        for (int months : CURVE_MONTHS) {
            int day = Days.of(date.plusMonths(months));
            double years = (day - Days.of(date)) / 365d;
            row.text("curve", name)
                    .date("date", day)
                    .decimal("discount_factor", StrictMath.exp(-(zeroRate(economy, years) + premium) * years), 10)
                    .write();
        }
    }

    private double zeroRate(Economy economy, double years) {
        return economy.zeroRate(years) + MOST_RATE_MOVE * drift.of("rates " + economy);
    }

    /** The fixings wander back in time from where the curve starts. */
    private void index(Row curves, Row fixings, String name, Economy economy, double premium) {
        curve(curves, name, economy, premium);
        BusinessCalendar calendar = indices.named(name).calendar();
        int today = Days.of(date);
        for (int day = previous == null ? today - OLDEST_START_DAYS - 30 : Days.of(previous); day < today; day++) {
            if (calendar.isBusinessDay(day)) {
                double level = zeroRate(economy, 0) + premium + 0.015 * StrictMath.sin((today - day) / 500d);
                fixings.text("index", name)
                        .date("date", day)
                        .percent("rate", dice.around(level, 0.0003), economy == EUR ? 3 : 2)
                        .write();
            }
        }
    }

    private void rateVolatilities(Row row, String index) {
        for (int expiry : EXPIRY_MONTHS) {
            for (int strike = 1; strike <= 7; strike += 2) {
                point(row, index, "CAPLET", "NORMAL", expiry, 0.0072 + 0.0004 * Math.abs(strike - 3))
                        .text("strike", strike + "%")
                        .write();
            }
            for (int tenor : List.of(2, 5, 10)) {
                point(row, index, "SWAPTION", "NORMAL", expiry, 0.0088 - 0.0001 * tenor)
                        .text("tenor", tenor + "Y")
                        .write();
            }
        }
    }

    private void exchange(Row rates, Row volatilities, Economy unit, Economy counter, double volatility) {
        String pair = unit + "/" + counter;
        double rate = unit.priceIn(counter)
                * drift.factor(unit.name(), MOST_FX_MOVE)
                / drift.factor(counter.name(), MOST_FX_MOVE);
        for (int back = previous == null ? FX_HISTORY_DAYS : Days.of(date) - Days.of(previous) - 1; back >= 0; back--) {
            rates.date("date", Days.of(date) - back)
                    .text("pair", pair)
                    .decimal("rate", rate * dice.around(1, 0.001 * back), 4)
                    .write();
        }
        for (int expiry : EXPIRY_MONTHS) {
            point(volatilities, pair, "FX", "LOGNORMAL", expiry, volatility).write();
        }
    }

    private Row point(Row row, String name, String kind, String model, int expiryMonths, double volatility) {
        return row.text("name", name)
                .text("kind", kind)
                .text("model", model)
                .text("expiry", expiryMonths + "M")
                .percent("volatility", volatility * dice.around(1, 0.05), 3);
    }
}
