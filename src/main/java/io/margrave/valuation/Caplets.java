package io.margrave.valuation;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Ledger;
import io.margrave.payment.RateOptionModel;
import io.margrave.payment.Working;
import io.margrave.payment.interest.CapFloorPayments;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.ProductType;
import io.margrave.trade.Resets;
import io.margrave.trade.Unmodelled;

/** Values an option on the rate of an unfixed period: that of a cap or floor, or the bound of a swap's leg. */
record Caplets(Market market, Working working) implements CapFloorPayments.CapletModel, RateOptionModel {
    /** A ledger in which the bounds of a leg have time value, if the job asks for that. */
    static Ledger ledger(Market market, int firstDay, Working working) {
        return new Ledger(
                market, firstDay, working, market.models().floorTimeValue() ? new Caplets(market, working) : null);
    }

    @Override
    public Real expectedRate(CapFloor trade, CalculationPeriod period, Real forward, Real strike) {
        return Real.estimate(
                price(trade.leg(), period.start(), period.end(), forward.toDouble(), strike.toDouble(), trade.cap()));
    }

    /** A call and a put have the same time value, which is the whole price of the one that is out of the money. */
    @Override
    public double timeValue(Leg leg, int start, int end, double forecast, double strike) {
        working.figure(Working.MARKET, "Strike of the bound", Real.estimate(strike));
        if (strike <= 0 && forecast > 0 && surface(leg).model() == Surface.Model.LOGNORMAL) {
            working.note(Working.MARKET, "A lognormal rate never falls to this strike");
            return 0;
        }
        return price(leg, start, end, forecast, strike, strike > forecast);
    }

    private double price(Leg leg, int start, int end, double forward, double strike, boolean call) {
        Interest.Floating terms = (Interest.Floating) leg.interest();
        double expiry;
        double years;
        if (terms.resets() instanceof Resets.Term resets) {
            if (!resets.dates().isNone()) {
                throw unmodelled("index", "the mean of several term fixings");
            }
            expiry = OptionFormula.yearsTo(
                    terms.index().fixingDay(leg.schedule().adjusted(resets.resetDay(start, end))), market);
            years = expiry;
        } else {
            String bound = ((Resets.Overnight) terms.resets()).dailyBound();
            if (bound != null) {
                throw unmodelled(bound, "a rate that is bounded each day");
            }
            expiry = OptionFormula.yearsTo(end, market);
            years = overnightYears(start, end);
            working.note(
                    Working.MARKET, "The rate fixes day by day, so its own period counts only in part towards expiry");
        }
        Surface surface = surface(leg);
        return OptionFormula.price(
                surface, surface.volatility(expiry, 0, strike), years, forward, strike, call, working);
    }

    /** The time that gives the variance of a rate whose volatility falls in a line to nothing over its period. */
    private double overnightYears(int start, int end) {
        double before = OptionFormula.yearsTo(start, market);
        double left = OptionFormula.yearsTo(end, market) - before;
        double length = (end - start) / 365d;
        return before + left * left * left / (3 * length * length);
    }

    private Surface surface(Leg leg) {
        return market.volatilities().of(Surface.Kind.CAPLET, ((Interest.Floating) leg.interest()).index());
    }

    private static Refusal unmodelled(String column, String rate) {
        return new Unmodelled(ProductType.CAP, column, "a cap or floor on " + rate).refusal();
    }
}
