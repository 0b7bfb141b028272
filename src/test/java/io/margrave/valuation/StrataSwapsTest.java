package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.Index;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.basics.value.ValueSchedule;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeriesBuilder;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.ImmutableRatesProviderBuilder;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapLegPricer;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.swap.CompoundingMethod;
import com.opengamma.strata.product.swap.FixedRateCalculation;
import com.opengamma.strata.product.swap.IborRateCalculation;
import com.opengamma.strata.product.swap.NotionalSchedule;
import com.opengamma.strata.product.swap.OvernightRateCalculation;
import com.opengamma.strata.product.swap.PaymentSchedule;
import com.opengamma.strata.product.swap.RateCalculation;
import com.opengamma.strata.product.swap.RateCalculationSwapLeg;
import io.margrave.basics.Currency;
import io.margrave.trade.Trade;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded random legs against Strata's pricer, where the rules coincide. Strata rounds neither rates nor amounts, so the
 * legs elect 16 places, and a value may differ by half a cent for each payment. Lockout is left out, since Strata
 * weights a locked day by the length of the day before it.
 */
class StrataSwapsTest {
    private static final ReferenceData HOLIDAYS = ReferenceData.standard();
    private static final com.opengamma.strata.basics.currency.Currency CZK =
            com.opengamma.strata.basics.currency.Currency.CZK;
    private static final IborIndex PRIBOR = IborIndex.of("CZK-PRIBOR-3M");
    private static final OvernightIndex CZEONIA = OvernightIndex.of("CZK-CZEONIA");
    private static final List<Integer> NODE_DAYS = List.of(30, 180, 365, 730, 1_825, 3_650, 7_300);
    private static final Map<String, String> DAY_COUNTS = new TreeMap<>(Map.of(
            "Actual/360", "Act/360",
            "30E/360", "30E/360",
            "30/360", "30/360 ISDA",
            "Actual/365", "Act/Act ISDA",
            "Actual/Fixed 365", "Act/365F",
            "ACT/ACT AFB", "Act/Act AFB"));
    private static final Map<String, CompoundingMethod> METHODS = new TreeMap<>(Map.of(
            "COMPOUNDING", CompoundingMethod.STRAIGHT,
            "FLAT", CompoundingMethod.FLAT,
            "SPREAD_EXCLUSIVE", CompoundingMethod.SPREAD_EXCLUSIVE));

    private enum Style {
        FIXED,
        TERM,
        COMPOUNDED,
        OVERNIGHT
    }

    private record Twin(String terms, RateCalculationSwapLeg strata) {}

    private final Random random = new Random(2026);
    private final ImmutableRatesProviderBuilder provider = ImmutableRatesProvider.builder(Desk.TODAY);
    private Desk desk = Desk.empty();

    @ParameterizedTest
    @EnumSource
    void aLegIsWorthTheSame(Style style) {
        provider.discountCurve(CZK, curve("CZK"))
                .iborIndexCurve(PRIBOR, curve(PRIBOR.getName()), fixings(PRIBOR))
                .overnightIndexCurve(CZEONIA, curve(CZEONIA.getName()), fixings(CZEONIA));
        RatesProvider rates = provider.build();
        List<Twin> twins = Stream.generate(() -> twin(style)).limit(150).toList();
        List<Trade> trades = desk.readAll(twins.stream().map(Twin::terms).toList());

        for (int i = 0; i < twins.size(); i++) {
            var leg = twins.get(i).strata().resolve(HOLIDAYS);
            // Strata counts a payment of the valuation date, which we take as made.
            double expected = DiscountingSwapLegPricer.DEFAULT
                            .presentValue(leg, rates)
                            .getAmount()
                    - DiscountingSwapLegPricer.DEFAULT.currentCash(leg, rates).getAmount();
            assertThat(desk.value(trades.get(i), Currency.CZK, CashflowScope.NONE)
                            .value())
                    .as(twins.get(i).terms())
                    .isCloseTo(expected, within(0.005 * (leg.getPaymentPeriods().size() + 1)));
        }
    }

    private Twin twin(Style style) {
        LocalDate start = Desk.TODAY.plusDays(200 - random.nextInt(900));
        int months = style == Style.COMPOUNDED ? 3 : oneOf(List.of(1, 3, 6, 12));
        int paymentMonths = style == Style.COMPOUNDED ? oneOf(List.of(6, 12)) : months;
        LocalDate end =
                start.plusYears(2 + random.nextInt(5)).plusDays(random.nextBoolean() ? 0 : 10 + random.nextInt(10));
        boolean finalStub = random.nextBoolean();
        boolean longStub = style != Style.COMPOUNDED && random.nextBoolean();
        String stub = (longStub ? "LONG" : "SHORT") + (finalStub ? "_FINAL" : "_INITIAL");
        String convention = oneOf(List.of("FOLLOWING", "MODIFIED_FOLLOWING", "PRECEDING"));
        HolidayCalendarId calendar =
                HolidayCalendarId.of(style == Style.OVERNIGHT || random.nextBoolean() ? "CZPR" : "CZPR+EUTA");
        String dayCount = oneOf(List.copyOf(DAY_COUNTS.keySet()));
        String method = oneOf(List.copyOf(METHODS.keySet()));
        int lag = random.nextInt(3);
        int basisPoints = random.nextInt(500) - 100;
        long notional = 1_000L * (1 + random.nextInt(500_000));

        String terms = String.join(
                " ",
                "product=SWAP currency=CZK pay_fixed_amount=0 rate_decimals=16 notional=" + notional,
                "start_date=" + start + " end_date=" + end + " frequency=" + paymentMonths + "M stub=" + stub,
                "calendar=" + calendar + " business_day_convention=" + convention + " payment_lag=" + lag,
                "day_count=" + dayCount,
                switch (style) {
                    case FIXED -> "fixed_rate=" + basisPoints + "bp";
                    case TERM -> "index=CZK-PRIBOR-3M spread=" + basisPoints + "bp";
                    case COMPOUNDED ->
                        "index=CZK-PRIBOR-3M spread=" + basisPoints + "bp compounding_frequency=3M compounding="
                                + method;
                    case OVERNIGHT -> "index=CZK-CZEONIA spread=" + basisPoints + "bp";
                });
        return new Twin(
                terms,
                RateCalculationSwapLeg.builder()
                        .payReceive(PayReceive.RECEIVE)
                        .accrualSchedule(PeriodicSchedule.builder()
                                .startDate(start)
                                .endDate(end)
                                .frequency(frequency(months))
                                .stubConvention(StubConvention.valueOf(stub))
                                .businessDayAdjustment(BusinessDayAdjustment.of(convention(convention), calendar))
                                .build())
                        .paymentSchedule(PaymentSchedule.builder()
                                .paymentFrequency(frequency(paymentMonths))
                                .paymentDateOffset(DaysAdjustment.ofBusinessDays(lag, calendar))
                                .compoundingMethod(
                                        style == Style.COMPOUNDED ? METHODS.get(method) : CompoundingMethod.NONE)
                                .build())
                        .notionalSchedule(NotionalSchedule.of(CZK, (double) notional))
                        .calculation(calculation(style, DAY_COUNTS.get(dayCount), basisPoints / 1e4))
                        .build());
    }

    private static RateCalculation calculation(Style style, String dayCountName, double rate) {
        var dayCount = com.opengamma.strata.basics.date.DayCount.of(dayCountName);
        return switch (style) {
            case FIXED -> FixedRateCalculation.of(rate, dayCount);
            case TERM, COMPOUNDED ->
                IborRateCalculation.builder()
                        .index(PRIBOR)
                        .dayCount(dayCount)
                        .spread(ValueSchedule.of(rate))
                        .build();
            case OVERNIGHT ->
                OvernightRateCalculation.builder()
                        .index(CZEONIA)
                        .dayCount(dayCount)
                        .spread(ValueSchedule.of(rate))
                        .build();
        };
    }

    private static com.opengamma.strata.basics.schedule.Frequency frequency(int months) {
        return com.opengamma.strata.basics.schedule.Frequency.ofMonths(months);
    }

    private static BusinessDayConvention convention(String name) {
        return BusinessDayConvention.of(name.replace("_", ""));
    }

    /** Gives the desk the same curve. */
    private InterpolatedNodalCurve curve(String name) {
        DoubleArray years = DoubleArray.of(0).concat(DoubleArray.of(NODE_DAYS.size(), i -> NODE_DAYS.get(i) / 365d));
        DoubleArray factors = years.map(time -> Math.exp(-(0.03 + 0.01 * random.nextDouble()) * time));
        for (int i = 0; i < NODE_DAYS.size(); i++) {
            desk = desk.with(
                    "curves",
                    "curve,date,discount_factor",
                    name + "," + Desk.TODAY.plusDays(NODE_DAYS.get(i)) + "," + factors.get(i + 1));
        }
        return InterpolatedNodalCurve.of(
                com.opengamma.strata.market.curve.Curves.discountFactors(name, DayCounts.ACT_365F),
                years,
                factors,
                CurveInterpolators.LOG_LINEAR);
    }

    /** Gives the desk the same fixings. */
    private LocalDateDoubleTimeSeries fixings(Index index) {
        LocalDateDoubleTimeSeriesBuilder series = LocalDateDoubleTimeSeries.builder();
        StringBuilder text = new StringBuilder();
        Desk.TODAY.minusDays(730).datesUntil(Desk.TODAY).forEach(date -> {
            int basisPoints = random.nextInt(600) - 50;
            series.put(date, basisPoints / 1e4);
            text.append(" " + date + "=" + basisPoints + "bp");
        });
        desk = desk.withFixings(index.getName(), text.toString());
        return series.build();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
