package io.margrave.input.fpml;

import io.margrave.basics.Convention;
import io.margrave.basics.DayCount;
import io.margrave.trade.Compounding;
import io.margrave.trade.Swap.NotionalExchange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One leg. FpML adjusts its start, its period ends and its payments each in its own way, where a row of {@code trades}
 * has one way. So the row lists the dates, already adjusted.
 */
final class SwapStream {
    private static final Map<String, DayCount> DAY_COUNTS = Map.of(
            "1/1", DayCount.ONE_ONE,
            "ACT/360", DayCount.ACTUAL_360,
            "ACT/365.FIXED", DayCount.ACTUAL_FIXED_365,
            "ACT/ACT.ISDA", DayCount.ACTUAL_365,
            "ACT/365.ISDA", DayCount.ACTUAL_365,
            "ACT/ACT.AFB", DayCount.ACTUAL_ACTUAL_AFB,
            "30/360", DayCount.THIRTY_360,
            "30E/360", DayCount.THIRTY_E_360,
            "30E/360.ISDA", DayCount.THIRTY_E_360_ISDA);

    private static final Map<String, Compounding> COMPOUNDING = Map.of(
            "Straight", Compounding.COMPOUNDING,
            "Flat", Compounding.FLAT,
            "SpreadExclusive", Compounding.SPREAD_EXCLUSIVE);

    private final Term stream;
    private final Term calculation;
    private final Term notional;
    private final Periods periods;
    private final Payments payments;
    private final TradeCells cells;

    /** Puts the terms that fixed and floating legs share. */
    SwapStream(Term stream, Dates dates, TradeCells cells) {
        this.stream = stream;
        this.cells = cells;
        periods = new Periods(stream.get("calculationPeriodDates"), dates);
        payments = Payments.of(stream.get("paymentDates"), periods, dates);
        calculation = stream.get("calculationPeriodAmount").get("calculation");
        notional = calculation.get("notionalSchedule").get("notionalStepSchedule");
        LocalDate end = periods.end(periods.count() - 1);
        cells.put("start_date", periods.start(0))
                .put("end_date", end)
                .putList(
                        "period_ends",
                        payments.ends().stream()
                                .map(paid -> periods.end(paid - 1))
                                .toList())
                .put("adjust_period_ends", "NO")
                .putList("payment_dates", payments.dates())
                .put("currency", currency())
                .put("day_count", dayCount(calculation.get("dayCountFraction")));
        putAdjustment(payments.adjustment());
        putSteps("notional", notional, BigDecimal::toPlainString);
        putCompounding();
        stream.find("cashflows").ifPresent(this::requireListedDates);
    }

    static DayCount dayCount(Term fraction) {
        return fraction.oneOf(DAY_COUNTS);
    }

    Term term() {
        return stream;
    }

    Term calculation() {
        return calculation;
    }

    Periods periods() {
        return periods;
    }

    Payments payments() {
        return payments;
    }

    TradeCells cells() {
        return cells;
    }

    String currency() {
        return notional.get("currency").text();
    }

    /** What the row applies to its listed payment and reset dates, and to exchanges of notional. */
    void putAdjustment(Dates.Adjustment adjustment) {
        cells.put("business_day_convention", adjustment.convention());
        if (adjustment.convention() != Convention.NO_ADJUST) {
            cells.put("calendar", adjustment.calendar());
        }
    }

    void putRates(String column, Term schedule) {
        putSteps(column, schedule, TradeCells::percent);
    }

    private void putSteps(String column, Term schedule, Function<BigDecimal, String> format) {
        List<String> steps = new ArrayList<>();
        for (Term step : schedule.all("step")) {
            int period = periods.before(step.get("stepDate"));
            if (!payments.beginsWith(period)) {
                throw step.unsupported("falls between two Compounding Periods of one payment");
            }
            steps.add(periods.start(period) + "="
                    + format.apply(step.get("stepValue").decimal()));
        }
        cells.put(column, format.apply(schedule.get("initialValue").decimal())).putList(column + "_steps", steps);
    }

    private void putCompounding() {
        List<LocalDate> dates = IntStream.range(0, periods.count())
                .filter(period -> !payments.beginsWith(period))
                .mapToObj(periods::start)
                .toList();
        if (dates.isEmpty()) {
            calculation.skip("compoundingMethod");
        } else if (calculation.has("floatingRateCalculation") && calculation.has("compoundingMethod")) {
            cells.put("compounding", calculation.get("compoundingMethod").oneOf(COMPOUNDING))
                    .putList("compounding_dates", dates);
        } else {
            throw stream.get("paymentDates")
                    .unsupported("joins several periods in one payment, other than by compounding a Floating Rate");
        }
    }

    NotionalExchange exchange() {
        return stream.find("principalExchanges").map(this::exchange).orElse(NotionalExchange.NONE);
    }

    private NotionalExchange exchange(Term exchanges) {
        boolean initial = exchanges.get("initialExchange").isTrue();
        boolean last = exchanges.get("finalExchange").isTrue();
        boolean atSteps = exchanges.get("intermediateExchange").isTrue();
        if ((initial && !last) || (notional.has("step") && atSteps != last)) {
            throw exchanges.unsupported("does not repay the notional at each step and at the end");
        }
        if (initial && periods.term().has("firstPeriodStartDate")) {
            throw exchanges.unsupported("begins on another day than the first period");
        }
        return initial ? NotionalExchange.BOTH : last ? NotionalExchange.FINAL : NotionalExchange.NONE;
    }

    /** The list only repeats the terms, so it is a check on our calendars. */
    private void requireListedDates(Term cashflows) {
        if (!cashflows.get("cashflowsMatchParameters").isTrue()) {
            throw cashflows.unsupported("departs from the stream's terms");
        }
        List<Term> listed = cashflows.all("paymentCalculationPeriod");
        List<Term> listedPeriods = listed.stream()
                .flatMap(payment -> payment.all("calculationPeriod").stream())
                .toList();
        if (!listed.isEmpty()
                && (listed.size() != payments.dates().size() || listedPeriods.size() != periods.count())) {
            throw cashflows.invalid("does not list the " + periods.count() + " periods and "
                    + payments.dates().size() + " payments that the terms give");
        }
        for (int i = 0; i < listed.size(); i++) {
            requireIfListed(
                    listed.get(i), "adjustedPaymentDate", payments.dates().get(i));
        }
        for (int i = 0; i < listedPeriods.size(); i++) {
            requireIfListed(listedPeriods.get(i), "adjustedStartDate", periods.start(i));
            requireIfListed(listedPeriods.get(i), "adjustedEndDate", periods.end(i));
        }
        cashflows.skipAll();
    }

    private static void requireIfListed(Term parent, String name, LocalDate workedOut) {
        parent.find(name).ifPresent(stated -> Dates.requireSame(stated, workedOut));
    }
}
