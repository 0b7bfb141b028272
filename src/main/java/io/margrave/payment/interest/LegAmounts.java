package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.CalculationPeriods;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Direction;
import io.margrave.payment.Working;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Steps;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the payer of a leg owes for each period, before rounding (IR 4(1), 4(2)). */
public final class LegAmounts {
    private final Leg leg;
    private final Ledger ledger;
    private final Working working;
    private final @Nullable FloatingLeg floating;
    private final Latest notional = new Latest();
    private final Latest fixedRate = new Latest();
    private final Latest spread = new Latest();

    public LegAmounts(Leg leg, Ledger ledger) {
        this.leg = leg;
        this.ledger = ledger;
        this.working = ledger.working();
        this.floating = leg.interest() instanceof Interest.Floating terms ? new FloatingLeg(leg, terms, ledger) : null;
    }

    public Figure amount(CalculationPeriod period) {
        if (leg.interest() instanceof Interest.FixedAmount agreed) {
            Real amount = Real.of(agreed.amounts().on(period.unadjustedStart()));
            working.figure("IR 4(1)(a)", "Agreed Fixed Amount", amount);
            return new Figure(amount, true);
        }
        return amountOn(notional(period), period);
    }

    /** For a leg with a fixed or floating rate. */
    Figure amountOn(Real calculationAmount, CalculationPeriod period) {
        if (leg.interest() instanceof Interest.FixedRate fixed) {
            Real fraction = fraction(period);
            Real amount =
                    calculationAmount.times(fixedRate(fixed.rate(), period)).times(fraction);
            working.figure("IR 4(1)(b)", "Fixed Amount", amount);
            return new Figure(amount, true);
        }
        return Objects.requireNonNull(floating).amount(period, calculationAmount, spread(period));
    }

    /** The Calculation Amount (IR 4(3)). */
    public Real notional(CalculationPeriod period) {
        return notional(period.unadjustedStart());
    }

    private Real notional(int unadjustedStart) {
        Real amount = notional.of(leg.notional().on(unadjustedStart));
        working.figure("IR 4(3)", "Calculation Amount", amount);
        return amount;
    }

    public Real fraction(CalculationPeriod period) {
        Real fraction = leg.fraction(period.start(), period.end());
        working.accrual(period.start(), period.end(), leg.dayCount(), fraction);
        return fraction;
    }

    /** Zero for a fixed leg. */
    public Real spread(CalculationPeriod period) {
        return spread(period.unadjustedStart());
    }

    private Real spread(int unadjustedStart) {
        BigDecimal agreed = leg.interest() instanceof Interest.Floating terms
                ? terms.spread().on(unadjustedStart)
                : BigDecimal.ZERO;
        if (agreed.signum() == 0) {
            return Real.ZERO;
        }
        Real rate = spread.of(agreed);
        working.figure("IR 4(2)", "Spread", rate);
        return rate;
    }

    Real fixedRate(Steps rates, CalculationPeriod period) {
        return fixedRate(rates.on(period.unadjustedStart()));
    }

    private Real fixedRate(BigDecimal agreed) {
        // A rate with no more places than are kept is its own rounding.
        return agreed.scale() <= leg.rateDecimals() && !working.isHeard()
                ? fixedRate.of(agreed)
                : new RateRounding(leg.rateDecimals(), working).of("Fixed Rate", fixedRate.of(agreed));
    }

    Figure floatingRate(CalculationPeriod period) {
        return Objects.requireNonNull(floating, "a floating leg").rate(period);
    }

    /** Tells of the accrual of {@link #floatingRate}; false if that cannot be told. */
    boolean tellAccrual(CalculationPeriod period, Figure rate, Real fraction, ForecastListener listener) {
        return Objects.requireNonNull(floating).tellAccrual(period, rate, fraction, listener);
    }

    /** Enters the wanted periods of a swap's leg, of those that start on or after a day. */
    static void enter(Leg leg, Direction direction, int firstStart, Ledger ledger) {
        LegShortcut shortcut = LegShortcut.of(leg, ledger);
        LegAmounts longWay = shortcut == null ? new LegAmounts(leg, ledger) : null;
        for (CalculationPeriods periods = new CalculationPeriods(leg.schedule()); periods.next(); ) {
            if (ledger.wants(periods.payment())
                    && periods.startsFrom(firstStart)
                    && (shortcut == null || !shortcut.enters(direction, periods))) {
                longWay = longWay != null ? longWay : new LegAmounts(leg, ledger);
                longWay.enterInFull(direction, periods.current());
            }
        }
    }

    private void enterInFull(Direction direction, CalculationPeriod period) {
        working.period(direction, period);
        Figure amount = floating == null ? amount(period) : floating.inFull(period, notional(period), spread(period));
        pay(direction, period, period.payment(), amount, direction.sign());
    }

    /** Rounds a period's amount, once, and enters it with the given sign. */
    void pay(@Nullable Direction direction, CalculationPeriod period, int paymentDay, Figure amount, int sign) {
        Money rounded = Money.of(leg.currency(), amount.value()).times(sign);
        Payment payment = new Payment(
                direction,
                floating == null ? Payment.Kind.FIXED : Payment.Kind.FLOATING,
                Days.date(period.start()),
                Days.date(period.end()),
                Days.date(paymentDay),
                rounded,
                Payment.State.of(amount.known()));
        if (amount.known()) {
            ledger.add(payment);
        } else {
            ledger.add(payment, amount.value().toDouble() * sign);
        }
    }

    /** Converts a term once for all the periods that share it. */
    private static final class Latest {
        private @Nullable BigDecimal term;
        private Real converted = Real.ZERO;

        @SuppressWarnings("ReferenceEquality") // a miss only converts again
        Real of(BigDecimal next) {
            if (next != term) {
                term = next;
                converted = Real.of(next);
            }
            return converted;
        }
    }
}
