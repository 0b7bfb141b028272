package io.margrave.valuation;

import com.opengamma.strata.math.impl.rootfinding.BrentSingleRootFinder;
import com.opengamma.strata.math.impl.statistics.distribution.NormalDistribution;
import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.payment.Working;
import io.margrave.payment.interest.Figure;
import io.margrave.payment.interest.LegAmounts;
import io.margrave.trade.ProductType;
import io.margrave.trade.Unmodelled;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A swap in the Hull-White model, as a sum of zero-coupon bonds.
 *
 * <p>The model is in its linear Gauss-Markov form. The state x is normal, with mean zero and a standard deviation d
 * that grows with time. A bond that is worth w today is then worth w × exp(−h x − h² d² / 2) in units of the
 * numeraire, where its loading h depends only on its maturity and the mean reversion.
 */
final class HullWhiteSwap {
    private static final NormalDistribution NORMAL = new NormalDistribution(0, 1);
    private static final BrentSingleRootFinder ROOT_FINDER = new BrentSingleRootFinder(1e-13);

    /** In standard deviations. Nothing beyond has any weight. */
    private static final double FARTHEST = 12;

    private static final double FIRST_TRIAL = 1e-3;
    private static final double WILDEST_DEVIATION = 2;

    /** Of the bonds' gross value: a difference in price that is only rounding. */
    private static final double NOISE = 1e-13;

    private final double[] presentValues;
    private final double[] loadings;

    private HullWhiteSwap(double[] presentValues, double[] loadings) {
        this.presentValues = presentValues;
        this.loadings = loadings;
    }

    /** To the Buyer. An unfixed rate moves as a loan over its period does, and keeps its distance from the discount curve. */
    static HullWhiteSwap of(EuropeanSwaption option) {
        NavigableMap<Integer, Double> bonds = new TreeMap<>();
        Curve curve = option.curve();
        int today = option.market().today();
        int sign = option.payer() ? 1 : -1;
        double gearing = option.terms().formula().gearing().doubleValue();
        LegAmounts fixed = option.amounts(option.fixedLeg());
        for (CalculationPeriod period : option.fixedPeriods()) {
            if (period.payment() > today) {
                double unit = sign * curve.discountFactor(period.payment()).toDouble();
                bonds.merge(
                        period.payment(), -unit * fixed.amount(period).value().toDouble(), Double::sum);
            }
        }
        LegAmounts floating = option.amounts(option.floatingLeg());
        for (CalculationPeriod period : option.floatingPeriods()) {
            if (period.payment() > today) {
                double unit = sign * curve.discountFactor(period.payment()).toDouble();
                Figure amount = floating.amount(period);
                bonds.merge(period.payment(), unit * amount.value().toDouble(), Double::sum);
                if (!amount.known()) {
                    double loan = unit
                            * (gearing * floating.notional(period).toDouble()
                                    + amount.value().toDouble());
                    bonds.merge(period.start(), loan, Double::sum);
                    bonds.merge(period.end(), -loan, Double::sum);
                }
            }
        }
        // A constant may be taken from all loadings. This one keeps them small, and is the same for each day of
        // exercise.
        double middle = loading(Days.of(option.fixedLeg().schedule().end()), option.market()) / 2;
        return new HullWhiteSwap(
                bonds.values().stream().mapToDouble(Double::doubleValue).toArray(),
                bonds.keySet().stream()
                        .mapToDouble(day -> loading(day, option.market()) - middle)
                        .toArray());
    }

    private static double loading(int day, Market market) {
        double years = OptionFormula.yearsTo(day, market);
        double reversion = market.models().meanReversion();
        return reversion == 0 ? years : -StrictMath.expm1(-reversion * years) / reversion;
    }

    /** Its value in each of so many states, which are evenly spaced around zero. */
    double[] values(int states, double spacing, double deviation) {
        double[] values = new double[states];
        for (int bond = 0; bond < loadings.length; bond++) {
            double value = bondValue(bond, -spacing * (states - 1) / 2, deviation);
            double ratio = StrictMath.exp(-loadings[bond] * spacing);
            for (int state = 0; state < states; state++) {
                values[state] += value;
                value *= ratio;
            }
        }
        return values;
    }

    /** The European option to enter it, in closed form: it is exercised on one side of the state where it is worth nothing. */
    double optionValue(double deviation) {
        double low = value(-FARTHEST * deviation, deviation);
        double high = value(FARTHEST * deviation, deviation);
        if (low * high >= 0) {
            return Math.max(0, value(0, 0));
        }
        double boundary = ROOT_FINDER.getRoot(z -> value(z * deviation, deviation), -FARTHEST, FARTHEST);
        int side = high > 0 ? -1 : 1;
        double sum = 0;
        for (int bond = 0; bond < loadings.length; bond++) {
            sum += presentValues[bond] * NORMAL.getCDF(side * (boundary + loadings[bond] * deviation));
        }
        return sum;
    }

    /** The deviation that gives the option this price. Variance cannot fall with time, so it is at least {@code least}. */
    double impliedDeviation(double price, double least, Working working) {
        double noise = NOISE * Arrays.stream(presentValues).map(Math::abs).sum();
        double excess = optionValue(least) - price;
        if (excess > noise) {
            working.note(Working.MARKET, "The model prices it higher, even with no volatility since the day before it");
        }
        if (excess >= -noise) {
            return least;
        }
        double low = least;
        double high = Math.max(FIRST_TRIAL, 2 * least);
        while (optionValue(high) < price) {
            if (high > WILDEST_DEVIATION) {
                throw new Unmodelled(
                                ProductType.SWAPTION,
                                "exercise_style",
                                "an American or Bermudan swaption at so high a volatility")
                        .refusal();
            }
            low = high;
            high *= 2;
        }
        return ROOT_FINDER.getRoot(deviation -> optionValue(deviation) - price, low, high);
    }

    private double value(double state, double deviation) {
        double sum = 0;
        for (int bond = 0; bond < loadings.length; bond++) {
            sum += bondValue(bond, state, deviation);
        }
        return sum;
    }

    private double bondValue(int bond, double state, double deviation) {
        double loading = loadings[bond];
        return presentValues[bond] * StrictMath.exp(-loading * (state + loading * deviation * deviation / 2));
    }
}
