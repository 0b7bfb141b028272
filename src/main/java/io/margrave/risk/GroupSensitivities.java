package io.margrave.risk;

import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Items;
import io.margrave.risk.move.RiskFactor;
import io.margrave.risk.term.ExactSums;
import io.margrave.risk.term.Gradient;
import io.margrave.risk.term.TermGradients;
import io.margrave.risk.term.TermRecorder;
import io.margrave.risk.term.Unpacker;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the rows of one group after another. For one thread. */
public final class GroupSensitivities {
    private final RiskPlan plan;
    private final RiskSink sink;
    private final TermRecorder recorder;
    private final TermGradients gradients;
    private final double[] amounts;

    GroupSensitivities(RiskPlan plan, RiskSink sink) {
        this.plan = plan;
        this.sink = sink;
        recorder = new TermRecorder(plan.market());
        gradients = new TermGradients(recorder, plan.riskFactors(), plan.bumpLanes());
        amounts = new double[plan.riskFactors().size()];
    }

    /** Adds one share of one range's records to the totals of the groups' trades. */
    public static void addUp(byte[] records, Map<GroupKey, ExactSums> totals) {
        for (Unpacker in = new Unpacker(records); in.hasMore(); ) {
            totals.computeIfAbsent(new GroupKey(in.text(), in.text()), unused -> new ExactSums())
                    .addAll(in);
        }
    }

    void tell(Exposure today, Items items, ExactSums ofTrades, GroupRisk risk) throws IOException {
        if (plan.scope() == SensitivityScope.TRADE) {
            for (Unpacker trades : risk.tradesOfRanges) {
                while (trades.hasMore()) {
                    String id = trades.text();
                    Gradient.addTo(amounts, trades);
                    tellAmounts(today, id, risk.quotedTrades);
                }
            }
        } else {
            ofTrades.addTo(amounts);
        }
        new Positions(plan.market(), recorder.nextTrade()).ofMargin(items);
        Gradient margin = new Gradient(amounts.length);
        gradients.addTo(margin, today.baseCurrency(), null);
        margin.addTo(amounts);
        tellAmounts(today, null, risk.quotedTrades);
    }

    /** Leaves the amounts at zero. */
    private void tellAmounts(Exposure today, @Nullable String tradeId, long quotedTrades) throws IOException {
        for (int number = 0; number < amounts.length; number++) {
            tellUnlessNil(today, tradeId, plan.riskFactors().get(number), amounts[number], quotedTrades);
        }
        QuoteSensitivities quotes = plan.quotes();
        for (int quote = 0; quote < quotes.quotes().size(); quote++) {
            tellUnlessNil(today, tradeId, quotes.quotes().get(quote), quotes.of(quote, amounts), quotedTrades);
        }
        Arrays.fill(amounts, 0);
    }

    private void tellUnlessNil(
            Exposure today, @Nullable String tradeId, RiskFactor factor, double amount, long quotedTrades)
            throws IOException {
        Money rounded = amount == 0 ? null : Money.of(today.baseCurrency(), Real.estimate(amount));
        if (rounded != null && !rounded.isZero()) {
            sink.sensitivity(new Sensitivity(today.key(), tradeId, factor, rounded, quotedTrades));
        }
    }
}
