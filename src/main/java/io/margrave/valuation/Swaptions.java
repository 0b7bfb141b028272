package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Market;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import io.margrave.payment.Working;
import io.margrave.payment.interest.SwapPayments;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A swaption before, on and after its expiry (IR 3(4), 3(5)). */
final class Swaptions {

    private Swaptions() {}

    static void enter(Swaption trade, Ledger ledger) {
        OptionTerms option = trade.option();
        LocalDate today = ledger.market().date();
        ledger.addPremium(option.premium(), option.buyer());
        boolean cash = option.settlement() == OptionTerms.Settlement.CASH;
        if (option.hasLapsed(today)) {
            ledger.working().note("IR 3(4)", "Not exercised: nothing is paid");
        } else if (option.isExercised() && !cash) {
            enterUnderlying(trade, ledger);
        } else if (!cash || ledger.wants(trade.settlementDate())) {
            enterUnlessDelivered(trade, ledger);
        }
    }

    private static void enterUnderlying(Swaption trade, Ledger ledger) {
        OptionTerms option = trade.option();
        Swap swap = option.buyer() == Party.US
                ? trade.underlying()
                : trade.underlying().mirrored();
        LocalDate exercisedOn = option.exercise().on();
        ledger.working().note("IR 3(4)", "Exercised: the Underlying Transaction is in force");
        if (option.style() == OptionTerms.Style.EUROPEAN) {
            SwapPayments.enter(swap, ledger);
        } else if (exercisedOn != null) {
            ledger.working()
                    .note(Working.MARKET, "Only the periods that start on or after " + exercisedOn + " are entered");
            SwapPayments.enterFrom(exercisedOn, swap, ledger);
        } else {
            LocalDate today = ledger.market().date();
            LocalDate latest = option.expiry().isBefore(today) ? option.expiry() : today;
            requireWhole(swap.pay().schedule(), latest);
            requireWhole(swap.receive().schedule(), latest);
            SwapPayments.enter(swap, ledger);
        }
    }

    /** The day of exercise may go unsaid only if every possible one enters all the periods. */
    private static void requireWhole(Schedule leg, LocalDate latestExercise) {
        if (leg.periodsFrom(latestExercise).size() < leg.periods().size()) {
            throw new Refusal(
                    TradeCode.EXERCISE_UNKNOWN,
                    "exercised_on",
                    "The swaption may have been exercised after its swap's start, which leaves out the earlier periods. Give exercised_on.");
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
                || (option.exercise().on() != null && option.exercise().on().isBefore(today))
                || (option.isExercised() && option.expiry().isAfter(today))) {
            throw undecided(option);
        } else if (agreed != null) {
            throw new Unmodelled(
                            trade.type(), "cash_settlement_amount", "a swaption whose amount is agreed before expiry")
                    .refusal();
        } else {
            enterModelValue(trade, ledger);
        }
    }

    private static Refusal undecided(OptionTerms option) {
        return option.isExercised()
                ? new Refusal(
                        TradeCode.MISSING_SETTLEMENT_AMOUNT,
                        "cash_settlement_amount",
                        "The swaption was exercised, and today's curves cannot say what the swap was worth then. Give cash_settlement_amount.")
                : new Refusal(
                        TradeCode.EXERCISE_UNKNOWN,
                        "exercised",
                        "The swaption expired on " + option.expiry()
                                + ". Set exercised to YES or NO, or give cash_settlement_amount.");
    }

    /** The model value is entered undiscounted, on the day of settlement or at the swap's start. */
    private static void enterModelValue(Swaption trade, Ledger ledger) {
        Market market = ledger.market();
        Currency currency = trade.underlying().pay().currency();
        double value = trade.option().style() == OptionTerms.Style.EUROPEAN
                ? EuropeanSwaption.presentValue(trade, market, ledger.working())
                : BermudanSwaption.presentValue(trade, market, ledger.working());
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
        ledger.add(
                Payment.single(
                        fixedToday ? Kind.SETTLEMENT : Kind.OPTION,
                        date,
                        Money.of(paidIn, amount).times(trade.option().buyer().sign()),
                        State.FORECAST),
                amount.toDouble() * trade.option().buyer().sign());
    }
}
