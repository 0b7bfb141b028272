package io.margrave.valuation;

import com.opengamma.strata.math.impl.statistics.distribution.NormalDistribution;

/** The textbook option formulas, undiscounted, written out so that tests do not share the product's. */
final class Formulas {
    private static final NormalDistribution NORMAL = new NormalDistribution(0, 1);

    private Formulas() {}

    static double black(double forward, double strike, double volatility, int days, boolean call) {
        double deviation = volatility * Math.sqrt(days / 365d);
        double d1 = Math.log(forward / strike) / deviation + deviation / 2;
        int sign = call ? 1 : -1;
        return sign * (forward * NORMAL.getCDF(sign * d1) - strike * NORMAL.getCDF(sign * (d1 - deviation)));
    }

    static double bachelier(double forward, double strike, double volatility, int days, boolean call) {
        double deviation = volatility * Math.sqrt(days / 365d);
        double moneyness = call ? forward - strike : strike - forward;
        return moneyness * NORMAL.getCDF(moneyness / deviation) + deviation * NORMAL.getPDF(moneyness / deviation);
    }
}
