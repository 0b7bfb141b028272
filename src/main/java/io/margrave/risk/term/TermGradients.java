package io.margrave.risk.term;

import io.margrave.basics.Currency;
import io.margrave.market.Market;
import io.margrave.market.Securities;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.RiskKind;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A trade's sensitivities, from those of its factors, each of which is found once. For one thread. */
public final class TermGradients implements TermRecorder.TermSink {
    /** Of a risk factor's unit. A central difference over it is the derivative to some nine digits. */
    private static final double NODE_STEP = 0.01;

    private final TermRecorder recorder;
    private final RiskFactors riskFactors;
    private final Securities securities;
    private final FactorEvaluator evaluator;
    private final double[] row;

    /** By term: where its derivatives start, and 0 until they are known. The first entry there says where they end. */
    private int[] starts = new int[1024];

    private int[] numbers = new int[1024];
    private double[] derivatives = new double[1024];
    private int size = 1;
    private Gradient trade;

    /** {@code bumps} are those of {@link #bumps}. */
    public TermGradients(TermRecorder recorder, RiskFactors riskFactors, Lanes bumps) {
        this.recorder = recorder;
        this.securities = bumps.market().securities();
        this.riskFactors = riskFactors;
        this.evaluator = new FactorEvaluator(bumps);
        this.row = evaluator.newRow();
        this.trade = new Gradient(0);
    }

    /** Each node up, and then down. */
    public static Lanes bumps(Market market, RiskFactors riskFactors) {
        return new Lanes(
                market,
                IntStream.range(0, 2 * riskFactors.nodeCount())
                        .mapToObj(lane -> riskFactors.bump(lane / 2, lane % 2 == 0 ? NODE_STEP : -NODE_STEP))
                        .toList());
    }

    /** Adds the sensitivities of the recorder's trade. */
    public void addTo(Gradient gradient, Currency base, @Nullable Currency collateral) {
        trade = gradient;
        recorder.emit(base, collateral, this);
    }

    @Override
    public void shared(int term, double weight) {
        if (term >= starts.length) {
            starts = Arrays.copyOf(starts, 2 * term);
        }
        if (starts[term] == 0) {
            Factor factor = recorder.factors.get(term >> Factor.VARIANT_BITS);
            starts[term] = differentiate(factor, factor.spreadOf(term & (Factor.MOST_VARIANTS - 1)));
        }
        add(starts[term], weight);
    }

    @Override
    public void own(Factor factor, double spread, double weight) {
        int start = differentiate(factor, spread);
        add(start, weight);
        size = start;
    }

    private void add(int start, double weight) {
        trade.add(weight, numbers, derivatives, start + 1, numbers[start]);
    }

    private int differentiate(Factor factor, double spread) {
        int start = size;
        append(0, 0);
        double value = evaluator.change(factor, spread, row);
        for (int node = 0; node < riskFactors.nodeCount(); node++) {
            double difference = row[2 * node + 1] - row[2 * node + 2];
            if (difference != 0) {
                append(node, difference / (2 * NODE_STEP));
            }
        }
        Denomination denomination = factor.denomination();
        if (!denomination.currency().equals(denomination.base())) {
            appendInProportion(
                    riskFactors.numberOf(RiskKind.FX, denomination.currency().code()), value);
        }
        if (denomination.securityId() != null) {
            appendInProportion(
                    riskFactors.numberOf(RiskKind.PRICE, denomination.securityId()),
                    value * securities.quotedShare(securities.named(denomination.securityId())));
        }
        numbers[start] = size;
        return start;
    }

    private void appendInProportion(int number, double value) {
        append(number, value * riskFactors.get(number).unit());
    }

    private void append(int number, double derivative) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            derivatives = Arrays.copyOf(derivatives, 2 * size);
        }
        numbers[size] = number;
        derivatives[size++] = derivative;
    }
}
