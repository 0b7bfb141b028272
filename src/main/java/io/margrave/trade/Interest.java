package io.margrave.trade;

import io.margrave.basics.Recurrence;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a leg's amounts are determined. */
public sealed interface Interest {

    /** IR 4(1)(a): an agreed amount for each period, which may change in steps. */
    record FixedAmount(BigDecimal amount, List<Steps.Step> changes) implements Interest {
        public FixedAmount(BigDecimal amount) {
            this(amount, List.of());
        }

        public Steps amounts() {
            return new Steps(amount, changes);
        }
    }

    /** IR 4(1)(b). */
    record FixedRate(Steps rate) implements Interest {}

    /**
     * IR 4(2), 4(5).
     *
     * @param firstRate the rate agreed for the first period
     * @param agreedRates rates agreed for any Calculation or Compounding Period, by its start
     */
    record Floating(
            RateIndex index,
            Steps spread,
            @Nullable BigDecimal firstRate,
            Map<LocalDate, BigDecimal> agreedRates,
            Compounding compounding,
            Recurrence compoundingDates,
            Resets resets,
            NegativeRates negativeRates,
            RateFormula formula)
            implements Interest {

        public Floating(
                RateIndex index,
                Steps spread,
                @Nullable BigDecimal firstRate,
                Map<LocalDate, BigDecimal> agreedRates,
                Compounding compounding,
                Recurrence compoundingDates,
                Resets resets,
                NegativeRates negativeRates) {
            this(
                    index,
                    spread,
                    firstRate,
                    agreedRates,
                    compounding,
                    compoundingDates,
                    resets,
                    negativeRates,
                    RateFormula.PLAIN);
        }
    }
}
