package io.margrave.risk;

import io.margrave.market.CurveQuote;
import io.margrave.market.Market;
import io.margrave.risk.move.RiskFactor;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.RiskKind;
import java.util.ArrayList;
import java.util.List;

/** From sensitivities to nodes to those to the quotes behind them, by the chain rule. */
final class QuoteSensitivities {
    /** The derivatives of a curve's zero rates, whose risk factors start at {@code first}. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never changed
    private record CurveMove(int first, double[] derivatives) {}

    private final List<RiskFactor> quotes = new ArrayList<>();
    private final List<List<CurveMove>> moves = new ArrayList<>();

    QuoteSensitivities(Market market, RiskFactors riskFactors) {
        for (CurveQuote quote : market.curveQuotes()) {
            quotes.add(new RiskFactor(RiskKind.QUOTE, quote.curve(), quote.node(), quote.label()));
            moves.add(market.calibrated().zeroRatesBy(quote).entrySet().stream()
                    .map(curve -> new CurveMove(riskFactors.numberOf(RiskKind.RATE, curve.getKey()), curve.getValue()))
                    .toList());
        }
    }

    List<RiskFactor> quotes() {
        return quotes;
    }

    double of(int quote, double[] byRiskFactor) {
        double sum = 0;
        for (CurveMove move : moves.get(quote)) {
            for (int node = 0; node < move.derivatives().length; node++) {
                sum += byRiskFactor[move.first() + node] * move.derivatives()[node];
            }
        }
        return sum;
    }
}
