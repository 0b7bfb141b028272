package io.margrave.valuation;

import com.opengamma.strata.pricer.impl.option.BlackBarrierPriceFormulaRepository;
import com.opengamma.strata.product.option.BarrierType;
import com.opengamma.strata.product.option.KnockType;
import com.opengamma.strata.product.option.SimpleConstantContinuousBarrier;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.Surface;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Working;
import io.margrave.payment.fx.FxPayments;
import io.margrave.trade.Barrier;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxTerms;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Unmodelled;

/**
 * Values an open foreign exchange option by Black's formula on the forward.
 *
 * <p>The payoff of FX 3(4), A × (K − S) / S for a call, equals A × K × (1/S − 1/K). So it is an ordinary option on
 * the price of the Reference Currency, 1/S, for the reference amount A × K. A physical option is worth the same.
 */
final class FxOptions {

    private FxOptions() {}

    /** A shift that takes the exchange rate to a barrier has touched it. */
    static void enter(FxOption trade, Ledger ledger) {
        Barrier barrier = trade.barrier();
        boolean touched = barrier != null
                && ledger.market().isShifted()
                && !trade.option().expiry().isBefore(ledger.market().date())
                && ledger.market()
                        .fxRates()
                        .findToday(
                                trade.terms().settlementCurrency(),
                                trade.terms().referenceCurrency())
                        .filter(barrier::isReachedBy)
                        .isPresent();
        enterAsItStands(touched ? trade.withBarrierHit() : trade, ledger);
    }

    private static void enterAsItStands(FxOption trade, Ledger ledger) {
        if (!FxPayments.enter(trade, ledger)) {
            return;
        }
        if (trade.option().style() == OptionTerms.Style.BERMUDAN) {
            throw new Unmodelled(trade.type(), "exercise_style", "a Bermudan option").refusal();
        }
        FxTerms terms = trade.terms();
        Real value = terms.referenceAmount().times(Real.estimate(unitValue(trade, ledger)));
        ledger.working().figure(Working.MARKET, "Value to the Buyer on the Settlement Date", value);
        Money amount = Money.of(terms.settlementCurrency(), value)
                .times(trade.option().buyer().sign());
        ledger.add(
                Payment.single(Payment.Kind.OPTION, terms.settlementDate(), amount, Payment.State.FORECAST),
                value.toDouble() * trade.option().buyer().sign());
    }

    private static double unitValue(FxOption trade, Ledger ledger) {
        Market market = ledger.market();
        FxTerms terms = trade.terms();
        double forward = 1 / FxPayments.forwardRate(terms, ledger).toDouble();
        double strike = 1 / terms.rate().toDouble();
        int expiry = Days.of(trade.option().expiry());
        double years = OptionFormula.yearsTo(expiry, market);
        Surface surface = market.volatilities().of(terms.pair());
        boolean quotedAsContract =
                surface.name().startsWith(terms.settlementCurrency().code());
        double volatility = surface.volatility(years, 0, quotedAsContract ? 1 / strike : strike);
        double european =
                OptionFormula.price(surface, volatility, years, forward, strike, trade.call(), ledger.working());
        Barrier barrier = trade.barrier();
        if (barrier != null && !barrier.hit()) {
            if (years == 0) {
                return barrier.knocksIn() ? 0 : european;
            }
            return withBarrier(trade, barrier, forward, years, volatility, ledger);
        }
        if (trade.option().style() == OptionTerms.Style.EUROPEAN || years == 0) {
            return european;
        }
        Curve settlement = market.curves().discounting(terms.settlementCurrency());
        Curve reference = market.curves().discounting(terms.referenceCurrency());
        double early = new Lattice(
                        strike,
                        trade.call(),
                        years,
                        volatility,
                        rate(settlement, expiry, years),
                        rate(reference, expiry, years))
                .earlyExercisePremium(market.fxRates()
                        .today(terms.referenceCurrency(), terms.settlementCurrency())
                        .toDouble());
        ledger.working().figure(Working.MARKET, "Right to exercise early, for each unit", Real.estimate(early));
        return european + early / settlement.discountFactor(terms.settlementDate());
    }

    /** The price drifts to the forward of the Settlement Date by expiry. As it is 1/S, up and down change places. */
    private static double withBarrier(
            FxOption trade, Barrier barrier, double forward, double years, double volatility, Ledger ledger) {
        if (trade.option().style() != OptionTerms.Style.EUROPEAN) {
            throw new Unmodelled(trade.type(), "exercise_style", "an American option with a barrier").refusal();
        }
        FxTerms terms = trade.terms();
        Real today = ledger.market().fxRates().today(terms.settlementCurrency(), terms.referenceCurrency());
        double spot = 1 / today.toDouble();
        double drift = StrictMath.log(forward / spot) / years;
        ledger.working().figure(Working.MARKET, "Today's rate", today);
        ledger.working()
                .figure(Working.MARKET, "Barrier that knocks " + (barrier.knocksIn() ? "in" : "out"), barrier.level());
        ledger.working().figure(Working.MARKET, "Yearly drift of the Reference Currency", Real.estimate(drift));
        double price = new BlackBarrierPriceFormulaRepository()
                .price(
                        spot,
                        1 / terms.rate().toDouble(),
                        years,
                        drift,
                        0,
                        volatility,
                        trade.call(),
                        SimpleConstantContinuousBarrier.of(
                                barrier.up() ? BarrierType.DOWN : BarrierType.UP,
                                barrier.knocksIn() ? KnockType.KNOCK_IN : KnockType.KNOCK_OUT,
                                1 / barrier.level().toDouble()));
        if (!Double.isFinite(price)) {
            throw new Unmodelled(
                            trade.type(), "barrier_level", "a barrier whose volatility is so small beside its drift")
                    .refusal();
        }
        return Math.max(0, price);
    }

    private static double rate(Curve curve, int day, double years) {
        return -StrictMath.log(curve.discountFactor(day).toDouble()) / years;
    }
}
