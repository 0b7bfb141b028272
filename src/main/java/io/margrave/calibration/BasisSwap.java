package io.margrave.calibration;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Frequency;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.payment.interest.LegAmounts;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A cross-currency basis swap at its quoted spread. The curve that is sought discounts one leg, and forecasts neither. */
final class BasisSwap extends Instrument {
    private static final int OVERNIGHT_MONTHS = 3;

    private final Period term;
    private final Leg sought;
    private final Leg known;

    BasisSwap(Period term, Leg sought, Leg known) {
        this.term = term;
        this.sought = sought;
        this.known = known;
    }

    /** It pays as often as its index resets, or quarterly on an overnight one. */
    static Leg leg(RateIndex index, BigDecimal spread, Period term, QuoteDates dates) {
        int months =
                index.isOvernight() ? OVERNIGHT_MONTHS : (int) index.tenor().toTotalMonths();
        if (months == 0) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "index",
                    "A basis swap needs an overnight index or one of whole months, not " + index + ". Check it.");
        }
        return ParSwap.floatingLeg(index, spread, dates.schedule(Period.ZERO, term, Frequency.ofMonths(months), 0));
    }

    @Override
    public Period term() {
        return term;
    }

    @Override
    public LocalDate node() {
        return Days.date(sought.schedule().adjusted(Days.of(sought.schedule().end())));
    }

    @Override
    Optional<Currency> otherCurrency() {
        return Optional.of(known.currency());
    }

    @Override
    List<RateIndex> otherIndices() {
        return Stream.of(sought, known)
                .map(leg -> ((Interest.Floating) leg.interest()).index())
                .toList();
    }

    /** The notionals are worth the same at the start, so each leg is valued there for a notional of one. */
    @Override
    Equation equation(CurveRoles roles, Market market) {
        Curve curve = market.curves().discounting(known.currency());
        double knownValue =
                atStart(known, market).value(day -> curve.discountFactor(day).toDouble());
        Equation soughtValue = atStart(sought, market);
        return trial -> soughtValue.value(trial) - knownValue;
    }

    private Equation atStart(Leg leg, Market market) {
        LegAmounts amounts = new LegAmounts(leg, new Ledger(market, market.today(), Working.NONE));
        List<CalculationPeriod> periods = leg.schedule().periods();
        double[] interest = periods.stream()
                .mapToDouble(period -> amounts.amount(period).value().toDouble() / NOTIONAL.doubleValue())
                .toArray();
        int end = Days.of(node());
        return factors -> {
            double sum = factors.applyAsDouble(end);
            for (int i = 0; i < interest.length; i++) {
                sum += interest[i] * factors.applyAsDouble(periods.get(i).payment());
            }
            return sum / factors.applyAsDouble(periods.get(0).start());
        };
    }

    @Override
    double value(Market market, Curve curve) {
        Real rate = market.fxRates()
                .forward(
                        sought.currency(),
                        known.currency(),
                        Days.of(sought.schedule().start()));
        Steps notional = Steps.of(
                Money.of(known.currency(), rate.times(Real.of(NOTIONAL))).toDecimal());
        Leg matched = new Leg(
                known.currency(), notional, known.schedule(), known.dayCount(), known.rateDecimals(), known.interest());
        return value(new Swap(matched, sought, Swap.NotionalExchange.BOTH), sought.currency(), market);
    }
}
