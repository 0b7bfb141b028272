package io.margrave.valuation;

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

    static void enter(FxOption trade, Ledger ledger) {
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
        ledger.add(Payment.single(Payment.Kind.OPTION, terms.settlementDate(), amount, Payment.State.FORECAST));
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

    private static double rate(Curve curve, int day, double years) {
        return -StrictMath.log(curve.discountFactor(day).toDouble()) / years;
    }
}
