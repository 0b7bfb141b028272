package io.margrave.calibration;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.product.ResolvedTrade;
import com.opengamma.strata.product.TradeInfo;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.rate.FixedRateComputation;
import com.opengamma.strata.product.rate.IborRateComputation;
import com.opengamma.strata.product.rate.OvernightCompoundedRateComputation;
import com.opengamma.strata.product.rate.RateComputation;
import com.opengamma.strata.product.swap.RateAccrualPeriod;
import com.opengamma.strata.product.swap.RatePaymentPeriod;
import com.opengamma.strata.product.swap.ResolvedSwap;
import com.opengamma.strata.product.swap.ResolvedSwapLeg;
import com.opengamma.strata.product.swap.ResolvedSwapTrade;
import com.opengamma.strata.product.swap.SwapLegType;
import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Schedule;
import io.margrave.market.Curve;
import io.margrave.market.Market;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A swap, overnight swap or FRA at its quoted rate. Strata is given our periods, so that both value the same trade. */
final class ParSwap extends Instrument {
    private final Leg fixed;
    private final Leg floating;
    private final RateIndex index;
    private final BigDecimal rate;
    private final ReferenceData holidays;

    ParSwap(
            Schedule fixedDates,
            DayCount fixedDayCount,
            BigDecimal rate,
            Schedule floatingDates,
            RateIndex index,
            Calendars calendars) {
        Resets resets = index.isOvernight() ? new Resets.Overnight(null, 0, false, 0) : Resets.Term.ONCE;
        Interest onIndex = new Interest.Floating(
                index, Steps.ZERO, null, Map.of(), Compounding.NONE, Recurrence.NONE, resets, NegativeRates.NEGATIVE);
        this.fixed = leg(index.currency(), fixedDates, fixedDayCount, new Interest.FixedRate(Steps.of(rate)));
        this.floating = leg(index.currency(), floatingDates, dayCountOf(index), onIndex);
        this.index = index;
        this.rate = rate;
        this.holidays = calendars.referenceData();
    }

    private static Leg leg(Currency currency, Schedule dates, DayCount dayCount, Interest interest) {
        return new Leg(currency, Steps.of(NOTIONAL), dates, dayCount, TradeDefaults.MOST_RATE_DECIMALS, interest);
    }

    static DayCount dayCountOf(RateIndex index) {
        return index.basis() == 360 ? DayCount.ACTUAL_360 : DayCount.ACTUAL_FIXED_365;
    }

    /** The last payment, or the end of the last fixing's deposit if that is later. */
    @Override
    public LocalDate node() {
        List<CalculationPeriod> periods = floating.schedule().periods();
        CalculationPeriod last = periods.get(periods.size() - 1);
        LocalDate payment = Days.date(last.payment());
        return floatingRate(last) instanceof IborRateComputation term
                        && term.getMaturityDate().isAfter(payment)
                ? term.getMaturityDate()
                : payment;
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
    ResolvedTrade forStrata(Market market) {
        ResolvedSwap swap = ResolvedSwap.of(
                forStrata(
                        fixed,
                        SwapLegType.FIXED,
                        PayReceive.PAY,
                        period -> FixedRateComputation.of(rate.doubleValue())),
                forStrata(
                        floating,
                        index.isOvernight() ? SwapLegType.OVERNIGHT : SwapLegType.IBOR,
                        PayReceive.RECEIVE,
                        this::floatingRate));
        return ResolvedSwapTrade.of(TradeInfo.empty(), swap);
    }

    private RateComputation floatingRate(CalculationPeriod period) {
        return index.isOvernight()
                ? OvernightCompoundedRateComputation.of(
                        StrataCalibrator.overnight(index), Days.date(period.start()), Days.date(period.end()), holidays)
                : IborRateComputation.of(
                        IborIndex.of(index.name()), Days.date(index.fixingDay(period.start())), holidays);
    }

    private static ResolvedSwapLeg forStrata(
            Leg leg, SwapLegType type, PayReceive side, Function<CalculationPeriod, RateComputation> rate) {
        List<RatePaymentPeriod> payments = new ArrayList<>();
        for (CalculationPeriod period : leg.schedule().periods()) {
            RateAccrualPeriod accrual = RateAccrualPeriod.builder()
                    .startDate(Days.date(period.start()))
                    .endDate(Days.date(period.end()))
                    .yearFraction(leg.dayCount()
                            .fraction(period.start(), period.end())
                            .toDouble())
                    .rateComputation(rate.apply(period))
                    .build();
            payments.add(RatePaymentPeriod.builder()
                    .paymentDate(Days.date(period.payment()))
                    .accrualPeriods(accrual)
                    // Required, but unused: the accrual has its fraction.
                    .dayCount(DayCounts.ONE_ONE)
                    .currency(StrataCalibrator.currency(leg.currency()))
                    .notional(side.normalize(1))
                    .build());
        }
        return ResolvedSwapLeg.builder()
                .type(type)
                .payReceive(side)
                .paymentPeriods(payments)
                .build();
    }
}
