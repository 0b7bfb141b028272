package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Direction;
import io.margrave.trade.Leg;
import io.margrave.trade.Swap;
import io.margrave.trade.Swap.NotionalExchange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** IR 3(1): each party pays its leg's amounts. Notionals are exchanged as the market does. */
public final class SwapPayments {

    private static final Direction[] DIRECTIONS = Direction.values();

    private SwapPayments() {}

    public static void enter(Swap swap, Ledger ledger) {
        enter(swap, Integer.MIN_VALUE, ledger);
    }

    /** Only the periods that start on or after a day, which must leave each leg one. */
    public static void enterFrom(LocalDate day, Swap swap, Ledger ledger) {
        enter(swap, Days.of(day), ledger);
    }

    private static void enter(Swap swap, int firstStart, Ledger ledger) {
        for (Direction direction : DIRECTIONS) {
            boolean paid = direction == Direction.PAY;
            Leg leg = paid ? swap.pay() : swap.receive();
            if (swap.fxReset() == (paid ? Swap.FxReset.PAY : Swap.FxReset.RECEIVE)) {
                new ResettingLeg(leg, paid ? swap.receive() : swap.pay(), direction, ledger)
                        .enter(leg.schedule().periodsFrom(firstStart), swap.exchange());
            } else {
                LegAmounts.enter(leg, direction, firstStart, ledger);
                if (swap.exchange() != NotionalExchange.NONE) {
                    exchangeNotionals(leg, leg.schedule().periodsFrom(firstStart), direction, swap.exchange(), ledger);
                }
            }
        }
    }

    /** The payer of a leg receives its notional at the start, and repays it at each step down and at the end. */
    private static void exchangeNotionals(
            Leg leg, List<CalculationPeriod> periods, Direction direction, NotionalExchange exchange, Ledger ledger) {
        BigDecimal outstanding = exchange == NotionalExchange.BOTH
                ? BigDecimal.ZERO
                : leg.notional().on(periods.get(0).unadjustedStart());
        for (CalculationPeriod period : periods) {
            BigDecimal next = leg.notional().on(period.unadjustedStart());
            repay(leg, outstanding.subtract(next), period.start(), direction, ledger);
            outstanding = next;
        }
        repay(leg, outstanding, Days.of(leg.schedule().end()), direction, ledger);
    }

    private static void repay(Leg leg, BigDecimal amount, int day, Direction direction, Ledger ledger) {
        int paymentDay = leg.schedule().adjusted(day);
        if (amount.signum() != 0 && ledger.wants(paymentDay)) {
            Money signed = Money.of(leg.currency(), amount).times(direction.sign());
            ledger.add(new Payment(
                    direction, Payment.Kind.NOTIONAL, null, null, Days.date(paymentDay), signed, Payment.State.KNOWN));
        }
    }
}
