package io.margrave.payment.fx;

import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Market;
import io.margrave.trade.FxTerms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Catches a rate that was quoted the market's way round where the contract's was meant, or the reverse. */
final class Quoting {
    /** As logarithms: some 28% from the market, or a factor of three where the user has said which way it is quoted. */
    private static final double SUSPECT = 0.25;

    private static final double SUSPECT_THOUGH_STATED = Math.log(3);

    private Quoting() {}

    /** Refuses a live trade's rate that is far from today's, when its inverse is at least three times nearer. */
    static void requireNotInverted(FxTerms terms, Market market) {
        if (market.isShifted() || !terms.settlementDate().isAfter(market.date())) {
            return;
        }
        Optional<Real> today = market.fxRates().findToday(terms.settlementCurrency(), terms.referenceCurrency());
        if (today.isEmpty()) {
            return;
        }
        double asGiven = Math.abs(Math.log(terms.rate().toDouble() / today.get().toDouble()));
        if (asGiven > (terms.quotationStated() ? SUSPECT_THOUGH_STATED : SUSPECT)
                && 3 * Math.abs(Math.log(terms.rate().toDouble() * today.get().toDouble())) < asGiven) {
            throw new Refusal(
                    TradeCode.INVERTED_RATE,
                    "rate",
                    "The rate looks inverted: it reads as " + shown(terms.rate()) + " " + terms.referenceCurrency()
                            + " per "
                            + terms.settlementCurrency() + ", and today's is " + shown(today.get()) + ". "
                            + (terms.quotationStated()
                                    ? "Check that pair is the right way round, and that the amounts are not swapped."
                                    : "If it is " + terms.settlementCurrency() + " per " + terms.referenceCurrency()
                                            + ", set pair to " + terms.pair().inverse() + "; if it is meant, to "
                                            + terms.pair() + "."));
        }
    }

    private static String shown(Real rate) {
        return BigDecimal.valueOf(rate.toDouble())
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
