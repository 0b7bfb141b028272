package io.margrave.valuation;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import io.margrave.payment.Working;
import io.margrave.payment.interest.LegAmounts;
import io.margrave.payment.interest.SwapPayments;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A swaption before, on and after its expiry (IR 3(4), 3(5)). */
final class Swaptions {

    /** A leg's present values: of its amounts, of a rate of one, and of its spread. */
    private record LegValue(double amounts, double annuity, double spread) {}

    private Swaptions() {}

    static void enter(Swaption trade, Ledger ledger) {
        OptionTerms option = trade.option();
        LocalDate today = ledger.market().date();
        ledger.addPremium(option.premium(), option.buyer());
        boolean cash = option.settlement() == OptionTerms.Settlement.CASH;
        if (option.hasLapsed(today)) {
            ledger.working().note("IR 3(4)", "Not exercised: nothing is paid");
        } else if (option.isExercised() && !cash) {
            ledger.working().note("IR 3(4)", "Exercised: the Underlying Transaction is in force");
            SwapPayments.enter(
                    option.buyer() == Party.US
                            ? trade.underlying()
                            : trade.underlying().mirrored(),
                    ledger);
        } else if (!cash || ledger.wants(trade.settlementDate())) {
            enterUnlessDelivered(trade, ledger);
        }
    }

    private static void enterUnlessDelivered(Swaption trade, Ledger ledger) {
        OptionTerms option = trade.option();
        LocalDate today = ledger.market().date();
        BigDecimal agreed = trade.cashSettlementAmount();
        if (agreed != null && (option.isExercised() || !option.expiry().isAfter(today))) {
            ledger.working().note("IR 3(5)(a)", "The Cash Settlement Amount is agreed");
            Money amount = Money.of(trade.cashSettlementCurrency(), agreed)
                    .times(option.buyer().sign());
            ledger.add(Payment.single(Kind.SETTLEMENT, trade.settlementDate(), amount, State.KNOWN));
        } else if (option.expiry().isBefore(today)
                || (option.isExercised() && option.expiry().isAfter(today))) {
            throw undecided(option);
        } else if (agreed != null) {
            throw new Unmodelled(
                            trade.type(), "cash_settlement_amount", "a swaption whose amount is agreed before expiry")
                    .refusal();
        } else if (option.style() != OptionTerms.Style.EUROPEAN) {
            throw new Unmodelled(trade.type(), "exercise_style", "an American or Bermudan swaption").refusal();
        } else {
            enterModelValue(trade, ledger);
        }
    }

    private static Refusal undecided(OptionTerms option) {
        return option.isExercised()
                ? new Refusal(
                        "MISSING_SETTLEMENT_AMOUNT",
                        "cash_settlement_amount",
                        "The swaption was exercised, and today's curves cannot say what the swap was worth then. Give cash_settlement_amount.")
                : new Refusal(
                        "EXERCISE_UNKNOWN",
                        "exercised",
                        "The swaption expired on " + option.expiry()
                                + ". Set exercised to YES or NO, or give cash_settlement_amount.");
    }

    /** A cash-settled swaption is worth the same as a physical one (IR 3(5)(b)). */
    private static void enterModelValue(Swaption trade, Ledger ledger) {
        Market market = ledger.market();
        Currency currency = trade.underlying().pay().currency();
        double value = presentValue(trade, market, ledger.working());
        boolean cash = trade.option().settlement() == OptionTerms.Settlement.CASH;
        LocalDate date = cash
                ? trade.settlementDate()
                : trade.underlying().pay().schedule().start();
        // An entry dated today would count as paid, which an open option is not.
        date = cash || date.isAfter(market.date()) ? date : market.date().plusDays(1);
        Real carried =
                Real.estimate(value / market.curves().discounting(currency).discountFactor(date));
        boolean fixedToday = cash && trade.option().expiry().equals(market.date());
        Currency paidIn = fixedToday ? trade.cashSettlementCurrency() : currency;
        Real amount = paidIn.equals(currency)
                ? carried
                : carried.times(market.fxRates().forward(currency, paidIn, Days.of(date)));
        ledger.add(Payment.single(
                fixedToday ? Kind.SETTLEMENT : Kind.OPTION,
                date,
                Money.of(paidIn, amount).times(trade.option().buyer().sign()),
                State.FORECAST));
    }

    private static double presentValue(Swaption trade, Market market, Working working) {
        Swap swap = trade.underlying();
        boolean payer = swap.pay().interest() instanceof Interest.FixedRate;
        Leg fixedLeg = payer ? swap.pay() : swap.receive();
        Leg floatingLeg = payer ? swap.receive() : swap.pay();
        if (!(fixedLeg.interest() instanceof Interest.FixedRate)
                || !(floatingLeg.interest() instanceof Interest.Floating terms)
                || swap.type() != ProductType.SWAP
                || swap.exchange() != Swap.NotionalExchange.NONE) {
            throw new Unmodelled(
                            trade.type(), "product", "a swaption on anything but a fixed rate against a floating one")
                    .refusal();
        }
        LegValue fixed = valueOf(fixedLeg, market);
        LegValue floating = valueOf(floatingLeg, market);
        // The spread moves the strike, so that the volatility is that of the plain swap rate.
        double forward = (floating.amounts() - floating.spread()) / fixed.annuity();
        double strike = (fixed.amounts() - floating.spread()) / fixed.annuity();
        working.figure(Working.MARKET, "Annuity", Real.estimate(fixed.annuity()));
        working.figure(Working.MARKET, "Forward swap rate", Real.estimate(forward));
        working.figure(Working.MARKET, "Strike", Real.estimate(strike));
        double years = OptionFormula.yearsTo(Days.of(trade.option().expiry()), market);
        if (years == 0) {
            return fixed.annuity() * Math.max(0, payer ? forward - strike : strike - forward);
        }
        Surface surface = market.volatilities().of(Surface.Kind.SWAPTION, terms.index());
        double volatility = surface.volatility(years, tenor(fixedLeg.schedule()), strike);
        return fixed.annuity() * OptionFormula.price(surface, volatility, years, forward, strike, payer, working);
    }

    /** In years, to the nearest month. */
    private static double tenor(Schedule schedule) {
        return Math.rint((Days.of(schedule.end()) - Days.of(schedule.start())) * 12 / 365.25) / 12;
    }

    private static LegValue valueOf(Leg leg, Market market) {
        LegAmounts amounts = new LegAmounts(leg, new Ledger(market, market.today() + 1, Working.NONE));
        Curve curve = market.curves().discounting(leg.currency());
        double value = 0;
        double annuity = 0;
        double spread = 0;
        for (CalculationPeriod period : leg.schedule().periods()) {
            if (period.payment() > market.today()) {
                double discountFactor = curve.discountFactor(period.payment()).toDouble();
                double unit = amounts.notional(period).toDouble()
                        * amounts.fraction(period).toDouble()
                        * discountFactor;
                value += amounts.amount(period).value().toDouble() * discountFactor;
                annuity += unit;
                spread += unit * amounts.spread(period).toDouble();
            }
        }
        return new LegValue(value, annuity, spread);
    }
}
