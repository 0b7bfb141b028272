package io.margrave.input.fpml;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** FpML's schedules of notionals, rates and amounts, as one value for each period. */
final class PeriodValues {
    private PeriodValues() {}

    static List<BigDecimal> of(Term schedule, Periods periods, Function<Term, BigDecimal> number) {
        NavigableMap<Integer, BigDecimal> steps = new TreeMap<>();
        for (Term step : schedule.all("step")) {
            if (steps.put(periods.before(step.get("stepDate")), number.apply(step.get("stepValue"))) != null) {
                throw step.invalid("is the second for its date");
            }
        }
        steps.putIfAbsent(0, number.apply(schedule.get("initialValue")));
        return IntStream.range(0, periods.count())
                .mapToObj(period -> steps.floorEntry(period).getValue())
                .toList();
    }

    /** A {@code notionalSchedule}, whose steps are listed, or follow from parameters, or both. */
    static List<BigDecimal> notionals(Term schedule, Periods periods) {
        Term listed = schedule.get("notionalStepSchedule");
        List<BigDecimal> values = of(listed, periods, Term::decimal);
        if (!schedule.has("notionalStepParameters")) {
            return values;
        }
        Term parameters = schedule.get("notionalStepParameters");
        List<BigDecimal> amortised =
                amortised(values.get(0), Currency.of(listed.get("currency").text()), parameters, periods);
        if (listed.has("step")
                && IntStream.range(0, values.size()).anyMatch(i -> values.get(i).compareTo(amortised.get(i)) != 0)) {
            throw parameters.invalid("gives other notionals than the listed steps");
        }
        return amortised;
    }

    private static List<BigDecimal> amortised(BigDecimal initial, Currency currency, Term parameters, Periods periods) {
        parameters.skip("calculationPeriodDatesReference");
        int each = periods.periodsIn(parameters.get("stepFrequency"));
        int first = periods.before(parameters.get("firstNotionalStepDate"));
        int last = periods.before(parameters.get("lastNotionalStepDate"));
        if (last < first || (last - first) % each != 0) {
            throw parameters.invalid("does not reach its last date in whole steps");
        }
        UnaryOperator<BigDecimal> change;
        if (parameters.has("notionalStepAmount")) {
            BigDecimal amount = parameters.get("notionalStepAmount").decimal();
            change = previous -> amount;
        } else {
            BigDecimal rate = parameters.get("notionalStepRate").decimal();
            boolean ofInitial = parameters.get("stepRelativeTo").oneOf(Map.of("Initial", true, "Previous", false));
            change = previous -> Money.of(currency, rate.multiply(ofInitial ? initial : previous))
                    .toDecimal();
        }
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal notional = initial;
        for (int period = 0; period < periods.count(); period++) {
            if (period >= first && period <= last && (period - first) % each == 0) {
                notional = notional.add(change.apply(notional));
            }
            values.add(notional);
        }
        return values;
    }
}
