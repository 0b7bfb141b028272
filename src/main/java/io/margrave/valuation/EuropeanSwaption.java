package io.margrave.valuation;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Working;
import io.margrave.payment.interest.LegAmounts;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.ProductType;
import io.margrave.trade.Resets;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open European swaption, as an option on the plain swap rate, which is what a volatility is quoted for. That rate
 * moves the floating leg, so its notional and gearing size the option. Spread and fixed amounts make the strike.
 */
record EuropeanSwaption(
        Leg fixedLeg,
        List<CalculationPeriod> fixedPeriods,
        Leg floatingLeg,
        List<CalculationPeriod> floatingPeriods,
        boolean payer,
        Market market) {
    /** Legs of one term may state their dates as adjusted in different ways. */
    private static final int SLACK_DAYS = 7;

    /** A leg's present values: of its amounts, and of its spread. */
    private record LegValue(double amounts, double spread) {}

    /** To the Buyer. */
    static double presentValue(Swaption trade, Market market, Working working) {
        boolean parYield = trade.cashMethod() == Swaption.CashMethod.PAR_YIELD;
        return on(trade.underlying(), market)
                .value(Days.of(trade.option().expiry()), parYield ? trade.settlementDate() : null, working);
    }

    /** On all the periods of a swap. */
    static EuropeanSwaption on(Swap swap, Market market) {
        boolean payer = swap.pay().interest() instanceof Interest.FixedRate;
        Leg fixedLeg = payer ? swap.pay() : swap.receive();
        Leg floatingLeg = payer ? swap.receive() : swap.pay();
        if (!(fixedLeg.interest() instanceof Interest.FixedRate)
                || !(floatingLeg.interest() instanceof Interest.Floating)
                || swap.type() != ProductType.SWAP
                || swap.exchange() != Swap.NotionalExchange.NONE) {
            throw unmodelled("product", "anything but a fixed rate against a floating one");
        }
        return new EuropeanSwaption(
                fixedLeg,
                fixedLeg.schedule().periods(),
                floatingLeg,
                floatingLeg.schedule().periods(),
                payer,
                market);
    }

    /** On the periods that an exercise on the day enters. */
    EuropeanSwaption from(int day) {
        return new EuropeanSwaption(
                fixedLeg,
                fixedLeg.schedule().periodsFrom(Days.date(day)),
                floatingLeg,
                floatingLeg.schedule().periodsFrom(Days.date(day)),
                payer,
                market);
    }

    boolean lacksALeg() {
        return fixedPeriods.isEmpty() || floatingPeriods.isEmpty();
    }

    /** Without the periods that one leg has before the other starts, so that it is a swap as volatilities know it. */
    EuropeanSwaption aligned() {
        int fixedStart = fixedPeriods.get(0).start();
        int floatingStart = floatingPeriods.get(0).start();
        if (Math.abs(fixedStart - floatingStart) <= SLACK_DAYS) {
            return this;
        }
        EuropeanSwaption later = from(Math.max(fixedStart, floatingStart) - SLACK_DAYS);
        return later.lacksALeg() ? this : later;
    }

    Interest.Floating terms() {
        return (Interest.Floating) floatingLeg.interest();
    }

    /** To the Buyer. {@code parYieldSettlement} is the Settlement Date under the par yield method, else null. */
    double value(int expiry, @Nullable LocalDate parYieldSettlement, Working working) {
        double years = OptionFormula.yearsTo(expiry, market);
        if (years > 0 || parYieldSettlement != null) {
            requireNoBounds();
            requireOneSwapRate();
        }
        double gearing = terms().formula().gearing().doubleValue();
        double annuity = gearing * annuity();
        LegValue floating = valueOf(floatingLeg, floatingPeriods);
        double forward = (floating.amounts() - floating.spread()) / annuity;
        double strike = (valueOf(fixedLeg, fixedPeriods).amounts() - floating.spread()) / annuity;
        working.figure(Working.MARKET, "Annuity", Real.estimate(annuity));
        working.figure(Working.MARKET, "Forward swap rate", Real.estimate(forward));
        working.figure(Working.MARKET, "Strike", Real.estimate(strike));
        if (parYieldSettlement != null) {
            annuity = gearing * annuityAt(forward) * curve().discountFactor(parYieldSettlement);
            working.figure(
                    Working.MARKET, "Annuity at the par yield, discounted from settlement", Real.estimate(annuity));
        }
        boolean call = payer == (gearing > 0);
        if (years == 0) {
            return Math.abs(annuity) * Math.max(0, call ? forward - strike : strike - forward);
        }
        Surface surface = market.volatilities().of(Surface.Kind.SWAPTION, terms().index());
        double volatility = surface.volatility(years, tenor(), strike);
        return Math.abs(annuity) * OptionFormula.price(surface, volatility, years, forward, strike, call, working);
    }

    private void requireNoBounds() {
        if (terms().formula().isBounded()) {
            throw unmodelled(terms().formula().floor() == null ? "cap_rate" : "floor_rate", "a rate with bounds");
        }
        if (terms().resets() instanceof Resets.Overnight resets && resets.dailyBound() != null) {
            throw unmodelled(resets.dailyBound(), "a rate that is bounded each day");
        }
    }

    /** The fixed leg's periods must be able to stand for the floating leg: in its term, and in its steps. */
    private void requireOneSwapRate() {
        Schedule fixed = fixedLeg.schedule();
        Schedule floating = floatingLeg.schedule();
        boolean startsDiffer = Math.abs(ChronoUnit.DAYS.between(fixed.start(), floating.start())) > SLACK_DAYS;
        if (startsDiffer || Math.abs(ChronoUnit.DAYS.between(fixed.end(), floating.end())) > SLACK_DAYS) {
            throw unmodelled(startsDiffer ? "start_date" : "end_date", "legs that differ in term");
        }
        for (Steps.Step step : floatingLeg.notional().changes()) {
            int day = Days.of(step.from());
            for (CalculationPeriod period : fixed.periods()) {
                int start = period.unadjustedStart();
                if (day > start && day < period.unadjustedEnd() && !stepAlike(start, day)) {
                    throw unmodelled("notional_steps", "a floating leg that steps by itself within a fixed period");
                }
            }
        }
    }

    private boolean stepAlike(int from, int to) {
        BigDecimal crossed =
                floatingLeg.notional().on(from).multiply(fixedLeg.notional().on(to));
        return crossed.compareTo(floatingLeg
                        .notional()
                        .on(to)
                        .multiply(fixedLeg.notional().on(from)))
                == 0;
    }

    /** The present value of a rate of one, paid as the fixed leg is, on the floating leg's notional. */
    private double annuity() {
        double annuity = 0;
        for (CalculationPeriod period : fixedPeriods) {
            if (period.payment() > market.today()) {
                annuity += notional(period)
                        * fraction(period)
                        * curve().discountFactor(period.payment()).toDouble();
            }
        }
        return annuity;
    }

    /** The same at the swap's start, with each period discounted at one rate. */
    private double annuityAt(double rate) {
        double annuity = 0;
        double discountFactor = 1;
        for (CalculationPeriod period : fixedPeriods) {
            discountFactor /= 1 + rate * fraction(period);
            annuity += notional(period) * fraction(period) * discountFactor;
        }
        return annuity;
    }

    private double notional(CalculationPeriod fixedPeriod) {
        return floatingLeg.notional().on(fixedPeriod.unadjustedStart()).doubleValue();
    }

    private double fraction(CalculationPeriod fixedPeriod) {
        return fixedLeg.fraction(fixedPeriod.start(), fixedPeriod.end()).toDouble();
    }

    /** In years, to the nearest month. */
    private double tenor() {
        return Math.rint((Days.of(fixedLeg.schedule().end())
                                - fixedPeriods.get(0).unadjustedStart())
                        * 12
                        / 365.25)
                / 12;
    }

    private LegValue valueOf(Leg leg, List<CalculationPeriod> periods) {
        LegAmounts amounts = amounts(leg);
        Curve curve = curve();
        double value = 0;
        double spread = 0;
        for (CalculationPeriod period : periods) {
            if (period.payment() > market.today()) {
                double discountFactor = curve.discountFactor(period.payment()).toDouble();
                double unit = amounts.notional(period).toDouble()
                        * amounts.fraction(period).toDouble()
                        * discountFactor;
                value += amounts.amount(period).value().toDouble() * discountFactor;
                spread += unit * amounts.spread(period).toDouble();
            }
        }
        return new LegValue(value, spread);
    }

    LegAmounts amounts(Leg leg) {
        return new LegAmounts(leg, Caplets.ledger(market, market.today() + 1, Working.NONE));
    }

    Curve curve() {
        return market.curves().discounting(fixedLeg.currency());
    }

    private static Refusal unmodelled(String column, String underlying) {
        return new Unmodelled(ProductType.SWAPTION, column, "a swaption on " + underlying).refusal();
    }
}
