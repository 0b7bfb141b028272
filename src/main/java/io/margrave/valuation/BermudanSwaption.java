package io.margrave.valuation;

import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.market.Market;
import io.margrave.payment.Working;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An open Bermudan or American swaption, in the Hull-White model. Its volatility steps at each day of exercise, so
 * that the European swaption of that day, at the trade's strike, has the market's price.
 */
final class BermudanSwaption {
    private BermudanSwaption() {}

    /** To the Buyer. */
    static double presentValue(Swaption trade, Market market, Working working) {
        return presentValue(trade, market, working, HullWhiteGrid.USUAL);
    }

    static double presentValue(Swaption trade, Market market, Working working, HullWhiteGrid grid) {
        if (trade.cashMethod() == Swaption.CashMethod.PAR_YIELD) {
            throw new Unmodelled(
                            trade.type(),
                            "cash_settlement_method",
                            "an American or Bermudan swaption that settles at the par yield")
                    .refusal();
        }
        EuropeanSwaption whole = EuropeanSwaption.on(trade.underlying(), market);
        working.figure(
                Working.MARKET,
                "Mean reversion (Hull-White)",
                Real.estimate(market.models().meanReversion()));
        List<HullWhiteGrid.Right> rights = new ArrayList<>();
        double deviation = 0;
        for (int day : exerciseDays(trade.option(), whole).tailSet(market.today())) {
            EuropeanSwaption entered = whole.from(day);
            if (entered.lacksALeg()) {
                break;
            }
            working.note(Working.MARKET, "Exercise on " + Days.date(day));
            EuropeanSwaption quoted = entered.aligned();
            double price = quoted.value(day, null, working);
            working.figure(Working.MARKET, "European swaption", Real.estimate(price));
            deviation =
                    day == market.today() ? 0 : HullWhiteSwap.of(quoted).impliedDeviation(price, deviation, working);
            working.figure(Working.MARKET, "Standard deviation of the model's state", Real.estimate(deviation));
            rights.add(new HullWhiteGrid.Right(HullWhiteSwap.of(entered), deviation));
        }
        double value = grid.value(rights);
        working.figure(Working.MARKET, "Value to the Buyer of the choice among these days", Real.estimate(value));
        return value;
    }

    /**
     * Between two period starts every day enters the same periods, so an American option is best kept until the last
     * of them. Those last days give what ever finer grids of dates tend to.
     */
    private static NavigableSet<Integer> exerciseDays(OptionTerms option, EuropeanSwaption whole) {
        NavigableSet<Integer> days = new TreeSet<>();
        if (option.style() == OptionTerms.Style.AMERICAN) {
            int expiry = Days.of(option.expiry());
            Stream.concat(whole.fixedPeriods().stream(), whole.floatingPeriods().stream())
                    .forEach(period -> days.add(Math.min(expiry, Math.max(period.start(), period.unadjustedStart()))));
        } else if (option.exercise().dates().isEmpty()) {
            throw new Unmodelled(
                            ProductType.SWAPTION, "exercise_dates", "a Bermudan swaption without its exercise_dates")
                    .refusal();
        } else {
            option.exercise().dates().forEach(date -> days.add(Days.of(date)));
        }
        return days;
    }
}
