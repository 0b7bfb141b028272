package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Real;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.CapFloor;

/** IR 3(3): the Seller of a cap pays a positive Floating Amount, and the Seller of a floor a negative one. */
public final class CapFloorPayments {

    /** What a period that has not fixed is expected to pay, as a rate. */
    public interface CapletModel {
        Real expectedRate(CapFloor trade, CalculationPeriod period, Real forward, Real strike);
    }

    private CapFloorPayments() {}

    public static void enter(CapFloor trade, Ledger ledger, CapletModel model) {
        LegAmounts amounts = new LegAmounts(trade.leg(), ledger);
        for (CalculationPeriod period : trade.leg().schedule().periods()) {
            if (ledger.wants(period.payment())) {
                ledger.working().period(null, period);
                Figure amount = amount(trade, period, amounts, model, ledger.working());
                amounts.pay(
                        null, period, period.payment(), amount, trade.buyer().sign());
            }
        }
        ledger.addPremium(trade.premium(), trade.buyer());
    }

    private static Figure amount(
            CapFloor trade, CalculationPeriod period, LegAmounts amounts, CapletModel model, Working working) {
        Real notional = amounts.notional(period);
        Real fraction = amounts.fraction(period);
        Figure rate = amounts.floatingRate(period);
        Real strike = amounts.fixedRate(trade.fixedRate(), period).minus(amounts.spread(period));
        Real payoff = rate.known()
                ? rate.value().minus(strike).times(trade.cap() ? 1 : -1).positivePart()
                : model.expectedRate(trade, period, rate.value(), strike);
        working.figure(rate.known() ? "IR 3(3)" : Working.MARKET, "Rate that the Seller pays", payoff);
        Real amount = notional.times(payoff).times(fraction);
        working.figure("IR 3(3)", "Floating Amount, to the Buyer", amount);
        return new Figure(amount, rate.known());
    }
}
