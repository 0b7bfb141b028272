package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Market;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Direction;
import io.margrave.payment.Working;
import io.margrave.trade.Leg;
import io.margrave.trade.Swap;
import io.margrave.trade.Swap.NotionalExchange;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A leg whose notional, after its first period, is the other leg's at that period's exchange rate. */
record ResettingLeg(Leg leg, Leg other, Direction direction, Ledger ledger) {

    void enter(List<CalculationPeriod> periods, NotionalExchange exchange) {
        LegAmounts amounts = new LegAmounts(leg, ledger);
        for (CalculationPeriod period : periods) {
            if (ledger.wants(period.payment())) {
                ledger.working().period(direction, period);
                Figure notional = notional(period, ledger.working());
                ledger.working().figure("IR 4(3)", "Calculation Amount", notional.value());
                Figure amount = amounts.amountOn(notional.value(), period);
                amounts.pay(
                        direction,
                        period,
                        period.payment(),
                        new Figure(amount.value(), amount.known() && notional.known()),
                        direction.sign());
            }
        }
        if (exchange != NotionalExchange.NONE) {
            for (int i = exchange == NotionalExchange.BOTH ? 0 : 1; i <= periods.size(); i++) {
                exchangeBefore(i, periods);
            }
        }
    }

    /** The notional of the period before goes back, net of the one that starts. Past the last period, none starts. */
    private void exchangeBefore(int next, List<CalculationPeriod> periods) {
        boolean atEnd = next == periods.size();
        int day = leg.schedule()
                .adjusted(
                        atEnd
                                ? Days.of(leg.schedule().end())
                                : periods.get(next).start());
        if (!ledger.wants(day)) {
            return;
        }
        Figure none = new Figure(Real.ZERO, true);
        Figure repaid = next == 0 ? none : notional(periods.get(next - 1), Working.NONE);
        Figure lent = atEnd ? none : notional(periods.get(next), Working.NONE);
        Money net = Money.of(leg.currency(), repaid.value().minus(lent.value())).times(direction.sign());
        ledger.add(
                new Payment(
                        direction,
                        Payment.Kind.NOTIONAL,
                        null,
                        null,
                        Days.date(day),
                        net,
                        Payment.State.of(repaid.known() && lent.known())),
                repaid.value().minus(lent.value()).toDouble() * direction.sign());
    }

    private Figure notional(CalculationPeriod period, Working working) {
        if (period.number() == 0) {
            return new Figure(Real.of(leg.notional().initial()), true);
        }
        Market market = ledger.market();
        CurrencyPair pair = new CurrencyPair(other.currency(), leg.currency());
        Real constant = Real.of(other.notional().on(period.unadjustedStart()));
        int start = leg.schedule().adjusted(period.start());
        LocalDate fixingDate = Days.date(leg.schedule().calendar().shift(start, -Swap.FxReset.FIXING_LAG));
        Optional<Real> fixed = market.fxRates().fixing(pair, fixingDate, null);
        if (fixed.isPresent()) {
            working.figure(Working.MARKET, pair + " of " + fixingDate + ", as published", fixed.get());
            return new Figure(
                    Money.of(leg.currency(), constant.times(fixed.get())).toReal(), true);
        }
        if (ledger.looksBack()) {
            return new Figure(Real.ZERO, false);
        }
        if (fixingDate.isBefore(market.date())) {
            throw new Refusal(
                    MarketCode.MISSING_FX_FIXING,
                    "The " + pair + " rate of " + fixingDate
                            + ", which resets the notional, is missing. Add it to fx-rates.");
        }
        Real forward = market.fxRates().forward(pair.unit(), pair.counter(), start);
        working.figure(Working.MARKET, pair + ", forecast for the period's start", forward);
        return new Figure(constant.times(forward), false);
    }
}
