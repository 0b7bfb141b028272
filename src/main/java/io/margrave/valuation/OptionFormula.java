package io.margrave.valuation;

import com.opengamma.strata.pricer.impl.option.BlackFormulaRepository;
import com.opengamma.strata.pricer.impl.option.NormalFormulaRepository;
import com.opengamma.strata.product.common.PutCall;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Working;

/** Bachelier's and Black's formulas, undiscounted. */
final class OptionFormula {

    private OptionFormula() {}

    /** Option time: Actual/Fixed 365 from the valuation date. */
    static double yearsTo(int day, Market market) {
        return Math.max(0, day - market.today()) / 365d;
    }

    static double price(
            Surface surface,
            double volatility,
            double years,
            double forward,
            double strike,
            boolean call,
            Working working) {
        if (surface.model() == Surface.Model.LOGNORMAL && (forward <= 0 || strike <= 0)) {
            throw new Refusal(
                    MarketCode.LOGNORMAL_NOT_POSITIVE,
                    "The volatility of " + surface.name()
                            + " is LOGNORMAL, which needs a positive rate and strike, and they are "
                            + Real.estimate(forward).rounded(7) + " and "
                            + Real.estimate(strike).rounded(7) + ". Give a NORMAL one, or a quotation.");
        }
        boolean normal = surface.model() == Surface.Model.NORMAL;
        if (working.isHeard()) {
            working.figure(Working.MARKET, "Years to expiry", Real.estimate(years));
            working.figure(
                    Working.MARKET,
                    normal ? "Normal volatility (Bachelier)" : "Lognormal volatility (Black)",
                    Real.estimate(volatility));
        }
        if (years == 0 || volatility == 0) {
            return Math.max(0, call ? forward - strike : strike - forward);
        }
        return normal
                ? NormalFormulaRepository.price(forward, strike, years, volatility, PutCall.ofPut(!call))
                : BlackFormulaRepository.price(forward, strike, years, volatility, call);
    }
}
