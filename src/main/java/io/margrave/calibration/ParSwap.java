package io.margrave.calibration;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Schedule;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.market.RateIndex;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Resets;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A swap, overnight swap or FRA at its quoted rate. */
final class ParSwap extends Instrument {
    private final Period term;
    private final Leg fixed;
    private final Leg floating;
    private final RateIndex index;
    private final BigDecimal rate;

    ParSwap(
            Period term,
            Schedule fixedDates,
            DayCount fixedDayCount,
            BigDecimal rate,
            Schedule floatingDates,
            RateIndex index) {
        this.term = term;

        this.fixed = leg(index.currency(), fixedDates, fixedDayCount, new Interest.FixedRate(Steps.of(rate)));
        this.floating = floatingLeg(index, BigDecimal.ZERO, floatingDates);
        this.index = index;
        this.rate = rate;
    }

    static Leg floatingLeg(RateIndex index, BigDecimal spread, Schedule dates) {
        Resets resets = index.isOvernight() ? new Resets.Overnight(null, 0, false, 0) : Resets.Term.ONCE;
        Interest onIndex = new Interest.Floating(
                index,
                Steps.of(spread),
                null,
                Map.of(),
                Compounding.NONE,
                Recurrence.NONE,
                resets,
                NegativeRates.NEGATIVE);
        return leg(index.currency(), dates, dayCountOf(index), onIndex);
    }

    private static Leg leg(Currency currency, Schedule dates, DayCount dayCount, Interest interest) {
        return new Leg(currency, Steps.of(NOTIONAL), dates, dayCount, TradeDefaults.MOST_RATE_DECIMALS, interest);
    }

    static DayCount dayCountOf(RateIndex index) {
        return index.basis() == 360 ? DayCount.ACTUAL_360 : DayCount.ACTUAL_FIXED_365;
    }

    @Override
    public Period term() {
        return term;
    }

    /**
     * The end of the last fixing's deposit, or the last payment if that is later. A swap of one period is worth nothing
     * whenever it pays, so its payment lag does not count.
     */
    @Override
    public LocalDate node() {
        List<CalculationPeriod> periods = floating.schedule().periods();
        CalculationPeriod last = periods.get(periods.size() - 1);
        int lastFixing = index.fixingDay(index.isOvernight() ? last.end() - 1 : last.start());
        return Days.date(
                Math.max(index.periodFixedOn(lastFixing).end(), periods.size() == 1 ? last.end() : last.payment()));
    }

    @Override
    Optional<RateIndex> index() {
        return Optional.of(index);
    }

    @Override
    double value(Market market, Curve curve) {
        return value(new Swap(fixed, floating, Swap.NotionalExchange.NONE), index.currency(), market);
    }

    @Override
    Equation equation(CurveRoles roles, Market market) {
        List<Payment> payments = new ArrayList<>();
        for (CalculationPeriod period : fixed.schedule().periods()) {
            double amount = rate.doubleValue()
                    * fixed.dayCount().fraction(period.start(), period.end()).toDouble();
            payments.add(new Payment(period.payment(), trial -> -amount));
        }
        PriceSource source = market.source(index);
        for (CalculationPeriod period : floating.schedule().periods()) {
            payments.add(new Payment(
                    period.payment(),
                    index.isOvernight() ? compounded(period, source) : simple(period.start(), period.end(), source)));
        }
        Curve known = market.curves().discounting(index.currency());
        IntToDoubleFunction knownFactors = day -> known.discountFactor(day).toDouble();
        return trial -> {
            IntToDoubleFunction discounting = roles.discounts() ? trial : knownFactors;
            double sum = 0;
            for (Payment payment : payments) {
                sum += payment.amount().value(trial) * discounting.applyAsDouble(payment.day());
            }
            return sum;
        };
    }

    private record Payment(int day, Equation amount) {}

    /** The interest between two days at the one fixing that applies to the first. */
    private Equation simple(int start, int end, PriceSource source) {
        int fixingDay = index.fixingDay(start);
        double years = (end - start) / (double) index.basis();
        if (source.isPublished(fixingDay)) {
            double amount = source.on(fixingDay).rate().toDouble() * years;
            return trial -> amount;
        }
        RateIndex.FixingPeriod deposit = index.periodFixedOn(fixingDay);
        return trial -> deposit.forward(trial) * years;
    }

    /**
     * Daily forecasts compound to a quotient of discount factors. The two ends are taken apart, since the first fixing
     * may be published, and either end may be a day on which the index does not fix.
     */
    private Equation compounded(CalculationPeriod period, PriceSource source) {
        BusinessCalendar fixingDays = index.calendar();
        int second = Math.min(fixingDays.shift(period.start(), 1), period.end());
        int last = Math.max(fixingDays.previousOrSame(period.end()), second);
        Equation head = simple(period.start(), second, source);
        Equation tail = simple(last, period.end(), source);
        return trial -> (1 + head.value(trial))
                        * trial.applyAsDouble(second)
                        / trial.applyAsDouble(last)
                        * (1 + tail.value(trial))
                - 1;
    }
}
