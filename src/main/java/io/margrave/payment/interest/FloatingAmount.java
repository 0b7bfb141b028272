package io.margrave.payment.interest;

import io.margrave.basics.Real;
import io.margrave.payment.Working;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.NegativeRates;

/** IR 4(2) and 4(13): the Floating Amount of one Calculation Period, built up Compounding Period by Compounding Period. */
final class FloatingAmount {
    private final Interest.Floating terms;
    private final Real notional;
    private final Real spread;
    private final Working working;
    private Real total = Real.ZERO;

    /** Under SPREAD_EXCLUSIVE, the part of the total that earns interest. */
    private Real withoutSpread = Real.ZERO;

    FloatingAmount(Interest.Floating terms, Real notional, Real spread, Working working) {
        this.terms = terms;
        this.notional = notional;
        this.spread = spread;
        this.working = working;
    }

    void accrue(Real rate, Real fraction) {
        total = total.plus(
                switch (terms.compounding()) {
                    case NONE -> owed("IR 4(2)(a)", "Floating Amount", simple(rate, fraction));
                    case COMPOUNDING -> compounded(rate, fraction);
                    case FLAT -> flat(rate, fraction);
                    case SPREAD_EXCLUSIVE -> spreadExclusive(rate, fraction);
                });
    }

    /** The time value of the rate's bounds accrues on whatever the rate plus the spread does. */
    void accrue(Real rate, Real timeValue, Real fraction) {
        Real principal = terms.compounding() == Compounding.COMPOUNDING ? notional.plus(total) : notional;
        accrue(rate, fraction);
        Real amount = principal.times(timeValue).times(fraction);
        working.figure(Working.MARKET, "Time value of the bounds", amount);
        total = total.plus(amount);
    }

    Real total() {
        return total;
    }

    private Real simple(Real rate, Real fraction) {
        return notional.times(rate.plus(spread)).times(fraction);
    }

    private Real compounded(Real rate, Real fraction) {
        Real adjusted = notional.plus(total);
        working.figure("IR 4(2)(b)", "Adjusted Calculation Amount", adjusted);
        return owed(
                "IR 4(2)(b)",
                "Compounding Period Amount",
                adjusted.times(rate.plus(spread)).times(fraction));
    }

    private Real flat(Real rate, Real fraction) {
        Real basic = owed("IR 4(2)(c)", "Basic Compounding Period Amount", simple(rate, fraction));
        Real additional = owed(
                "IR 4(2)(c)",
                "Additional Compounding Period Amount",
                total.times(rate).times(fraction));
        return basic.plus(additional);
    }

    private Real spreadExclusive(Real rate, Real fraction) {
        Real onRate = notional.plus(withoutSpread).times(rate).times(fraction);
        Real amount = owed(
                Working.MARKET,
                "Compounding Period Amount",
                onRate.plus(notional.times(spread).times(fraction)));
        if (terms.negativeRates() == NegativeRates.NEGATIVE || amount.signum() > 0) {
            withoutSpread = withoutSpread.plus(onRate);
        }
        return amount;
    }

    /** 4(13)(c), (d): under the Zero Interest Rate Method each negative amount is zero by itself. */
    private Real owed(String clause, String name, Real amount) {
        working.figure(clause, name, amount);
        if (terms.negativeRates() == NegativeRates.ZERO && amount.signum() < 0) {
            working.note("IR 4(13)", "Negative, and so zero under the Zero Interest Rate Method");
            return Real.ZERO;
        }
        return amount;
    }
}
