package io.margrave.payment.fx;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import io.margrave.payment.Working;
import io.margrave.trade.Barrier;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.FxTerms;
import io.margrave.trade.Ndf;
import io.margrave.trade.OptionTerms;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** FX 3: what is paid on the Settlement Date. Every rate is Reference Currency per one unit of Settlement Currency. */
public final class FxPayments {

    private FxPayments() {}

    /** FX 3(1). */
    public static void enter(FxForward trade, Ledger ledger) {
        if (ledger.wants(trade.terms().settlementDate())) {
            Quoting.requireNotInverted(trade.terms(), ledger.market());
            exchange(trade.terms(), trade.buyer(), ledger);
        }
    }

    /** FX 3(1), there and back. */
    public static void enter(FxSwap trade, Ledger ledger) {
        enter(new FxForward(trade.type(), trade.buyer(), trade.near()), ledger);
        enter(new FxForward(trade.type(), trade.buyer().other(), trade.far()), ledger);
    }

    /** FX 3(2): the Buyer pays a positive Settlement Currency Amount, and the Seller a negative one. */
    public static void enter(Ndf trade, Ledger ledger) {
        FxTerms terms = trade.terms();
        if (!ledger.wants(terms.settlementDate())) {
            return;
        }
        Quoting.requireNotInverted(terms, ledger.market());
        Optional<Real> fixed = fixedRate(terms, trade.fixingDate(), trade.source(), ledger);
        Real rate = fixed.isPresent() ? fixed.get() : forwardRate(terms, ledger);
        ledger.working().figure("FX 3(5)", "Forward Rate", terms.rate());
        Real amount = terms.settlementAmount().times(Real.ONE.minus(terms.rate().dividedBy(rate)));
        ledger.working().figure("FX 3(2)", "Settlement Currency Amount, from the Buyer", amount);
        settle(terms, terms.settlementCurrency(), amount, trade.buyer().other(), State.of(fixed.isPresent()), ledger);
    }

    /**
     * FX 3(3), 3(4): enters the premium, and the settlement if exercise is decided.
     *
     * @return whether the option is still open, and so needs a model
     */
    public static boolean enter(FxOption trade, Ledger ledger) {
        OptionTerms option = trade.option();
        FxTerms terms = trade.terms();
        ledger.addPremium(option.premium(), option.buyer());
        if (!ledger.wants(terms.settlementDate())
                || option.hasLapsed(ledger.market().date())) {
            return false;
        }
        Quoting.requireNotInverted(terms, ledger.market());
        ledger.working().figure("FX 3(5)", "Strike Price", terms.rate());
        Barrier barrier = trade.barrier();
        if (barrier != null && barrier.hit()) {
            ledger.working()
                    .note(
                            Working.MARKET,
                            barrier.knocksIn() ? "Knocked in: it is a plain option" : "Knocked out: nothing is paid");
            if (!barrier.knocksIn()) {
                return false;
            }
        }
        if (option.isExercised() && option.settlement() == OptionTerms.Settlement.PHYSICAL) {
            deliver(trade, ledger);
            return false;
        }
        Optional<Real> fixed = fixedRate(terms, option.expiry(), trade.source(), ledger);
        if (barrier != null && !barrier.hit()) {
            requireUnreached(barrier, fixed.orElseGet(() -> ledger.market()
                    .fxRates()
                    .today(terms.settlementCurrency(), terms.referenceCurrency())));
            if (fixed.isPresent() && barrier.knocksIn()) {
                ledger.working().note(Working.MARKET, "Never knocked in: nothing is paid");
                return false;
            }
        }
        fixed.ifPresent(rate -> settleAt(rate, trade, ledger));
        return fixed.isEmpty();
    }

    private static void requireUnreached(Barrier barrier, Real rate) {
        if (barrier.isReachedBy(rate)) {
            throw new Refusal(
                    TradeCode.BARRIER_REACHED,
                    "barrier_hit",
                    "The exchange rate is at or beyond the barrier. Set barrier_hit to YES, or check barrier_type and barrier_level.");
        }
    }

    /** Today's rate, carried to the Settlement Date by the two currencies' discount factors. */
    public static Real forwardRate(FxTerms terms, Ledger ledger) {
        Real forward = ledger.market()
                .fxRates()
                .forward(terms.settlementCurrency(), terms.referenceCurrency(), Days.of(terms.settlementDate()));
        ledger.working().figure(Working.MARKET, "Settlement Currency Rate, forecast", forward);
        return forward;
    }

    /** An option that is in the money at its fixing is deemed exercised. */
    private static void settleAt(Real rate, FxOption trade, Ledger ledger) {
        FxTerms terms = trade.terms();
        Real amount = terms.settlementAmount()
                .times(rate.minus(terms.rate()).times(trade.call() ? -1 : 1))
                .dividedBy(rate);
        if (amount.signum() <= 0) {
            ledger.working().note("FX 3(4)", "Not in the money at its fixing: nothing is paid");
        } else if (trade.option().settlement() == OptionTerms.Settlement.PHYSICAL) {
            deliver(trade, ledger);
        } else {
            ledger.working().figure("FX 3(4)", "Cash Settlement Amount, to the Buyer", amount);
            settle(terms, terms.settlementCurrency(), amount, trade.option().buyer(), State.KNOWN, ledger);
        }
    }

    /** FX 2: on a put it is the option's Buyer who delivers the Reference Currency. */
    private static void deliver(FxOption trade, Ledger ledger) {
        ledger.working().note("FX 3(3)", "Exercised, or deemed so: both amounts are exchanged");
        exchange(
                trade.terms(),
                trade.call() ? trade.option().buyer() : trade.option().buyer().other(),
                ledger);
    }

    private static void exchange(FxTerms terms, Party takesReference, Ledger ledger) {
        settle(terms, terms.referenceCurrency(), terms.referenceAmount(), takesReference, State.KNOWN, ledger);
        settle(
                terms,
                terms.settlementCurrency(),
                terms.settlementAmount(),
                takesReference.other(),
                State.KNOWN,
                ledger);
    }

    private static void settle(FxTerms terms, Currency currency, Real amount, Party to, State state, Ledger ledger) {
        ledger.add(
                Payment.single(
                        Kind.SETTLEMENT,
                        terms.settlementDate(),
                        Money.of(currency, amount).times(to.sign()),
                        state),
                amount.toDouble() * to.sign());
    }

    /** FX 3(5): the Settlement Currency Rate, once it is published. A past one must be there. */
    private static Optional<Real> fixedRate(FxTerms terms, LocalDate date, @Nullable String source, Ledger ledger) {
        Optional<Real> fixed = ledger.market().fxRates().fixing(terms.pair(), date, source);
        if (fixed.isPresent()) {
            ledger.working().figure("FX 3(5)", "Settlement Currency Rate, as published", fixed.get());
        } else if (date.isBefore(ledger.market().date())) {
            throw new Refusal(
                    MarketCode.MISSING_FX_FIXING,
                    source == null ? null : "fx_source",
                    "The " + terms.pair() + " rate of " + date + (source == null ? "" : " from " + source)
                            + " is missing. Add it to fx-rates.");
        }
        return fixed;
    }
}
