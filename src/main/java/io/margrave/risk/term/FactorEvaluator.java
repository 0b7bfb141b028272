package io.margrave.risk.term;

import io.margrave.market.RateForecast;
import io.margrave.payment.AmountFormula;
import io.margrave.trade.Compounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates one factor after another in all lanes at once. For one thread. */
final class FactorEvaluator {
    private final Lanes lanes;
    private final List<double[]> rates = new ArrayList<>();
    private final double[] worth;
    private final double[] chain;
    private final double[] scratch;
    private @Nullable Factor prepared;

    FactorEvaluator(Lanes lanes) {
        this.lanes = lanes;
        worth = newRow();
        chain = newRow();
        scratch = newRow();
    }

    double[] newRow() {
        return new double[lanes.width()];
    }

    /** Fills the row with each lane's change from today, and returns today's value. */
    @SuppressWarnings("ReferenceEquality") // a miss only prepares again
    double change(Factor factor, double spread, double[] out) {
        if (factor != prepared) {
            prepare(factor);
        }
        if (factor.accruals().isEmpty()) {
            System.arraycopy(worth, 0, out, 0, out.length);
        } else {
            amount(factor, spread, out);
            LaneMath.times(out, 1, worth, 0);
        }
        double today = out[0];
        LaneMath.line(out, 1, out, -today);
        return today;
    }

    /** Finds what does not depend on the spread. */
    private void prepare(Factor factor) {
        System.arraycopy(lanes.worth(factor.denomination()), 0, worth, 0, worth.length);
        if (factor.day() != lanes.today()) {
            CurveLanes curve = lanes.discounting(factor.denomination());
            double discountFactor = curve.discountFactor(factor.day());
            curve.ratio(factor.day(), lanes.today(), scratch);
            LaneMath.times(worth, discountFactor, scratch, discountFactor);
        }
        for (int i = 0; i < factor.accruals().size(); i++) {
            if (i == rates.size()) {
                rates.add(newRow());
            }
            forecast(factor.accruals().get(i).rate(), factor.formula().gearing(), rates.get(i));
        }
        prepared = factor;
    }

    private void forecast(RateForecast rate, double gearing, double[] out) {
        Arrays.fill(out, gearing * rate.today());
        for (RateForecast.Part part : rate.parts()) {
            boolean single = part.links().size() == 1;
            if (!single) {
                Arrays.fill(chain, 0);
            }
            for (RateForecast.Link link : part.links()) {
                lanes.forecasting(link.curve()).ratio(link.start(), link.end(), scratch);
                if (single) {
                    LaneMath.add(out, gearing * part.size() * link.share(), scratch);
                } else {
                    LaneMath.compound(chain, link.share(), scratch);
                }
            }
            if (!single) {
                LaneMath.add(out, gearing * part.size(), chain);
            }
        }
    }

    /** IR 4(2) and 4(13), as {@code FloatingAmount} has them, for a Calculation Amount of one. */
    private void amount(Factor factor, double spread, double[] total) {
        AmountFormula formula = factor.formula();
        boolean exclusive = formula.compounding() == Compounding.SPREAD_EXCLUSIVE;
        double years = 0;
        for (int i = 0; i < factor.accruals().size(); i++) {
            double fraction = factor.accruals().get(i).fraction();
            double[] rate = rates.get(i);
            double[] amount = i == 0 ? total : scratch;
            LaneMath.line(amount, fraction, rate, exclusive ? 0 : spread * fraction);
            if (i > 0 && (exclusive || formula.compounding() == Compounding.COMPOUNDING)) {
                LaneMath.times(amount, 1, total, 1);
            }
            owed(formula, amount);
            if (i > 0 && formula.compounding() == Compounding.FLAT) {
                LaneMath.line(chain, fraction, rate, 0);
                LaneMath.times(chain, 1, total, 0);
                LaneMath.add(total, 1, amount, 1, owed(formula, chain));
            } else if (i > 0) {
                LaneMath.add(total, 1, amount);
            }
            years += fraction;
        }
        if (exclusive) {
            LaneMath.line(total, 1, total, spread * years);
        }
        if (formula.discounted()) {
            LaneMath.discount(total, years, rates.get(0));
        }
    }

    private static double[] owed(AmountFormula formula, double[] amount) {
        if (formula.floored()) {
            LaneMath.floorAtZero(amount);
        }
        return amount;
    }
}
