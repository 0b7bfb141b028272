package io.margrave.risk.term;

import io.margrave.market.RateForecast;
import io.margrave.payment.AmountFormula;
import io.margrave.trade.Compounding;
import java.util.List;

/**
 * What one unit of a payment is worth in the Base Currency: an amount, times a discount factor, times an exchange rate.
 *
 * <p>A Floating Amount is a polynomial in its spread. So any spread's amount is a weighted sum of the amounts at a few
 * fixed spreads, the factor's <em>variants</em>, and trades share a factor whatever their spreads. A floor breaks that:
 * a floored factor has one variant, for no spread.
 *
 * @param day of payment; today for what is not discounted
 * @param accruals none for an amount of one
 */
record Factor(Denomination denomination, int day, AmountFormula formula, List<Accrual> accruals) {
    static final int VARIANT_BITS = 3;
    static final int MOST_VARIANTS = 1 << VARIANT_BITS;

    /** That of a factor without accruals. */
    static final AmountFormula NO_FORMULA = new AmountFormula(Compounding.NONE, 1, false, false);

    /** A Calculation or Compounding Period. */
    record Accrual(RateForecast rate, double fraction) {}

    static int variants(AmountFormula formula, int accruals) {
        if (accruals == 0 || formula.floored()) {
            return 1;
        }
        return formula.compounding() == Compounding.COMPOUNDING ? accruals + 1 : 2;
    }

    /** The variants' spreads lie evenly from 0 to 1. */
    double spreadOf(int variant) {
        return variant == 0 ? 0 : (double) variant / (variants(formula, accruals.size()) - 1);
    }

    /** A variant's part in the amount at a spread, by Lagrange's formula. */
    static double shareOf(int variant, int variants, double spread) {
        if (variants == 2) {
            return variant == 0 ? 1 - spread : spread;
        }
        double share = 1;
        for (int other = 0; other < variants; other++) {
            share *= other == variant ? 1 : (spread * (variants - 1) - other) / (variant - other);
        }
        return share;
    }
}
