package io.margrave.valuation;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Real;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Working;
import io.margrave.payment.interest.CapFloorPayments;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Interest;
import io.margrave.trade.Resets;
import io.margrave.trade.Unmodelled;

/** Values a cap's or floor's unfixed period as a European option on its one fixing. */
record Caplets(Market market, Working working) implements CapFloorPayments.CapletModel {

    @Override
    public Real expectedRate(CapFloor trade, CalculationPeriod period, Real forward, Real strike) {
        Interest.Floating terms = (Interest.Floating) trade.leg().interest();
        if (!(terms.resets() instanceof Resets.Term resets) || !resets.dates().isNone()) {
            throw new Unmodelled(trade.type(), "index", "a cap or floor on an averaged or overnight rate").refusal();
        }
        Surface surface = market.volatilities().of(Surface.Kind.CAPLET, terms.index());
        double years = OptionFormula.yearsTo(
                terms.index().fixingDay(trade.leg().schedule().adjusted(resets.resetDay(period.start(), period.end()))),
                market);
        double volatility = surface.volatility(years, 0, strike.toDouble());
        return Real.estimate(OptionFormula.price(
                surface, volatility, years, forward.toDouble(), strike.toDouble(), trade.cap(), working));
    }
}
