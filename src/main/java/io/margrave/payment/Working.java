package io.margrave.payment;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Real;
import io.margrave.market.Fixing;
import io.margrave.market.Quotation;
import io.margrave.market.RateIndex;
import org.jspecify.annotations.Nullable;

/**
 * Hears each step of a trade's calculation, in order, from the code that the run itself uses.
 *
 * <p>Days are those of {@link io.margrave.basics.Days}. A clause is cited like {@code IR 4(6)}, or is
 * {@link #MARKET} where the contract is silent.
 */
public interface Working {
    Working NONE = new Working() {
        @Override
        public boolean isHeard() {
            return false;
        }

        @Override
        public void entered(PaymentList payments) {}
    };

    String MARKET = "market";

    /** If not, the calculation may take shortcuts that give the same result. */
    default boolean isHeard() {
        return true;
    }

    /** Who hears how forecasts depend on the curves. That needs no step to be heard, and rules out no shortcut. */
    default @Nullable ForecastListener forecasts() {
        return null;
    }

    /** The amount of the next {@link #payment} before rounding, where that amount moves with the market. */
    default void unrounded(double amount) {}

    /** A Calculation Period begins. All steps up to the next {@link #payment} belong to it. */
    default void period(Payment.@Nullable Direction leg, CalculationPeriod period) {}

    /** The day count fraction of a Calculation or Compounding Period (IR 4(7)). Its rate and amounts follow. */
    default void accrual(int start, int end, DayCount dayCount, Real fraction) {}

    /** A fixing, in force for so many days. It was postponed if its day is not the scheduled one (IR 4(8)(a)). */
    default void fixing(RateIndex index, int scheduledDay, Fixing fixing, int days) {}

    /** A disrupted fixing is left out (IR 4(8)(b)). */
    default void leftOut(RateIndex index, int day) {}

    /** A rate, before and after the rounding of IR 4(6). */
    default void rounding(String name, Real rate, Real rounded) {}

    /** A rate, ratio, factor or unrounded amount. */
    default void figure(String clause, String name, Real value) {}

    /** A decision, in words. */
    default void note(String clause, String text) {}

    /** The payment that the steps before it lead to. */
    default void payment(Payment payment) {}

    /** The last of these is new. A listener that needs no object for it overrides this in place of {@link #payment}. */
    default void entered(PaymentList payments) {
        payment(payments.get(payments.size() - 1));
    }

    /** After all payments: one of them is discounted, in its own currency. */
    default void discounted(Payment payment, Real discountFactor, Real presentValue) {}

    /** A quotation that replaces the model (MA 1(3)). */
    default void quotation(Quotation quotation) {}

    /**
     * The quotation or amount just before, or all the discounted payments in {@code from}, are converted into the Base
     * Currency (MA 1(2)). The two currencies may be the same.
     */
    default void exchangeRate(Currency from, Currency base, Real rate) {}
}
