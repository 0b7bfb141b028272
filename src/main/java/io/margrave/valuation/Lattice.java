package io.margrave.valuation;

import com.opengamma.strata.pricer.impl.option.BlackFormulaRepository;

/**
 * What the right to exercise early adds to a European option, by a binomial lattice.
 *
 * <p>As Broadie and Detemple (1996) propose, the last step is Black's formula, and two sizes of lattice are
 * extrapolated. Unlike the usual closed approximations, this holds for negative rates too.
 *
 * @param rate continuously compounded, of the currency in which the strike is paid
 * @param foreignRate continuously compounded, of the currency that is bought or sold
 */
record Lattice(double strike, boolean call, double years, double volatility, double rate, double foreignRate) {
    private static final int STEPS = 100;
    private static final int DEVIATIONS = 9;

    /** Up to here, 1 + x + x² exceeds e^x for x of so many deviations. */
    private static final double LARGEST_MOVE = 0.19;

    /** A present value, never negative, and enough to bring the option up to what exercise pays today. */
    double earlyExercisePremium(double spot) {
        double american = 2 * american(spot, STEPS) - american(spot, STEPS / 2);
        return Math.max(0, Math.max(american, exercise(spot)) - european(spot, years));
    }

    /** The drift is in the nodes, so both moves are equally likely, however small the volatility. */
    private double american(double spot, int steps) {
        double step = years / steps;
        double move = volatility * Math.sqrt(step);
        double growth = StrictMath.exp((rate - foreignRate) * step);
        double centre = growth / StrictMath.cosh(move);
        double down = centre * StrictMath.exp(-move);
        double apart = StrictMath.exp(2 * move);
        double halfDiscount = StrictMath.exp(-rate * step) / 2;
        double[] prices = new double[steps];
        double[] values = new double[steps];
        for (int node = 0; node < steps; node++) {
            prices[node] = node == 0 ? spot * StrictMath.pow(down, steps - 1) : prices[node - 1] * apart;
            values[node] =
                    Math.max(lastStep(prices[node], step, move, growth, 2 * halfDiscount), exercise(prices[node]));
        }
        double back = 1 / down;
        for (int nodes = steps - 1; nodes > 0; nodes--) {
            for (int node = 0; node < nodes; node++) {
                prices[node] *= back;
                values[node] = Math.max(halfDiscount * (values[node] + values[node + 1]), exercise(prices[node]));
            }
        }
        return values[0];
    }

    /** Most nodes are so far from the strike that Black's formula would only add less than a rounding error. */
    private double lastStep(double price, double step, double move, double growth, double discount) {
        double forward = price * growth;
        double far = 1 + DEVIATIONS * move * (1 + DEVIATIONS * move);
        boolean decided = move < LARGEST_MOVE && (forward > strike * far || strike > forward * far);
        return discount
                * (decided
                        ? Math.max(0, exercise(forward))
                        : BlackFormulaRepository.price(forward, strike, step, volatility, call));
    }

    private double exercise(double price) {
        return call ? price - strike : strike - price;
    }

    private double european(double price, double time) {
        double forward = price * StrictMath.exp((rate - foreignRate) * time);
        return StrictMath.exp(-rate * time) * BlackFormulaRepository.price(forward, strike, time, volatility, call);
    }
}
