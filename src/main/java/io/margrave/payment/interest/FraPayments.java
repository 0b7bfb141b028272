package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Real;
import io.margrave.basics.Schedule;
import io.margrave.payment.AmountFormula;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Compounding;
import io.margrave.trade.Fra;

/** IR 3(2): the Seller pays a positive Floating Amount, and the Buyer a negative one. */
public final class FraPayments {

    private FraPayments() {}

    public static void enter(Fra fra, Ledger ledger) {
        Schedule schedule = fra.leg().schedule();
        LegAmounts amounts = new LegAmounts(fra.leg(), ledger);
        for (CalculationPeriod period : schedule.periods()) {
            int paymentDay = fra.discounted() ? schedule.adjusted(period.start()) : period.payment();
            if (ledger.wants(paymentDay)) {
                ledger.working().period(null, period);
                amounts.pay(
                        null,
                        period,
                        paymentDay,
                        amount(fra, period, amounts, ledger.working()),
                        fra.buyer().sign());
            }
        }
    }

    private static Figure amount(Fra fra, CalculationPeriod period, LegAmounts amounts, Working working) {
        Real notional = amounts.notional(period);
        Real fraction = amounts.fraction(period);
        Figure rate = amounts.floatingRate(period);
        Real spread = amounts.spread(period);
        Real fixedRate = amounts.fixedRate(fra.fixedRate(), period);
        Real difference = rate.value().plus(spread).minus(fixedRate);
        ForecastListener listener = working.forecasts();
        if (listener != null && !rate.known() && amounts.tellAccrual(period, rate, fraction, listener)) {
            listener.amount(
                    new AmountFormula(Compounding.NONE, 1, false, fra.discounted()),
                    notional.toDouble() * fra.buyer().sign(),
                    spread.toDouble() - fixedRate.toDouble());
        }
        working.figure("IR 4(5)(a)", "Floating Rate less Fixed Rate", difference);
        Real amount = notional.times(difference).times(fraction);
        working.figure("IR 3(2)", "Floating Amount, to the Buyer", amount);
        if (fra.discounted()) {
            amount = amount.dividedBy(Real.ONE.plus(rate.value().times(fraction)));
            working.figure(Working.MARKET, "Discounted to the period's start", amount);
        }
        return new Figure(amount, rate.known());
    }
}
