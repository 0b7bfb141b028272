package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.Warnings;
import io.margrave.margin.GroupKey;
import io.margrave.payment.Working;
import io.margrave.risk.term.Gradient;
import io.margrave.risk.term.Packer;
import io.margrave.risk.term.ScenarioTerms;
import io.margrave.risk.term.TermGradients;
import io.margrave.risk.term.TermRecorder;
import io.margrave.trade.Product;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Trade;
import io.margrave.valuation.Valuation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the risk of one range's trades as they are valued, in a record for each group. For one thread. */
public final class RangeRisk {
    /** Of open groups times scenarios. */
    private static final int MOST_OPEN_SUMS = 2_000_000;

    private static final int MOST_OPEN_GROUPS = 8_192;

    /** Takes a group's record, for {@link ShareRisk#add}. A group may get several. */
    public interface RecordSink {
        void accept(GroupKey key, Packer record);
    }

    private final RiskPlan plan;
    private final RecordSink sink;
    private final RecordSink sensitivities;
    private final TermRecorder recorder;
    private final Positions positions;
    private final Revaluation revaluation;
    private final @Nullable ScenarioTerms terms;
    private final @Nullable TermGradients gradients;
    private final int riskFactors;
    private final Gradient gradient;
    private final Map<GroupKey, GroupRisk> open = new LinkedHashMap<>();
    private final Set<GroupKey> seen = new HashSet<>();
    private final int mostOpen;

    /** {@code sensitivities} takes the groups' sums of those, for {@link GroupSensitivities#addUp}. */
    public RangeRisk(RiskPlan plan, Warnings warnings, RecordSink sink, RecordSink sensitivities) {
        this.sensitivities = sensitivities;
        this.plan = plan;
        this.sink = sink;
        recorder = new TermRecorder(plan.market());
        positions = new Positions(plan.market(), recorder);
        revaluation = new Revaluation(plan, warnings);
        terms = plan.hasScenarios() ? new ScenarioTerms(plan.scenarioLanes()) : null;
        gradients = plan.hasSensitivities() ? new TermGradients(recorder, plan.riskFactors(), plan.bumpLanes()) : null;
        riskFactors = plan.hasSensitivities() ? plan.riskFactors().size() : 0;
        gradient = new Gradient(riskFactors);
        mostOpen = Math.min(MOST_OPEN_GROUPS, MOST_OPEN_SUMS / (plan.scenarios().size() + 1));
    }

    /** What is to hear the next trade's valuation. */
    public Working listener() {
        return recorder.nextTrade();
    }

    /** For the trade that the {@link #listener} has just heard. */
    public void add(GroupKey key, Valuation valuation) {
        GroupRisk group = open(key);
        Trade trade = valuation.trade();
        Currency base = valuation.value().currency();
        boolean inFull = false;
        if (valuation.method() == Valuation.Method.QUOTATION) {
            group.quotedTrades++;
            positions.ofQuoted(trade);
        } else if (valuation.method() == Valuation.Method.CONTRACT) {
            positions.ofFinancing(valuation);
        } else if (!recorder.isWhole() || resetsItsNotional(trade.product())) {
            inFull = true;
            recorder.nextTrade();
        }
        positions.ofCorrections(valuation);

        Gradient ofTrade = inFull ? new Gradient(riskFactors) : gradient;
        if (terms != null) {
            terms.add(recorder, base, trade.defaults().collateralCurrency(), group.terms, group.changes, group.held);
        }
        if (gradients != null) {
            gradients.addTo(ofTrade, base, trade.defaults().collateralCurrency());
        }
        if (!inFull) {
            book(trade, ofTrade, group);
            return;
        }
        revaluation.add(trade, valuation.value(), group, ofTrade);
        if (revaluation.isFull()) {
            finishWaiting();
        }
    }

    /** Its notionals move with the market, which no term says. */
    private static boolean resetsItsNotional(Product product) {
        Swap swap = product instanceof Swaption swaption
                ? swaption.underlying()
                : product instanceof Swap plain ? plain : null;
        return swap != null && swap.fxReset() != Swap.FxReset.NONE;
    }

    private void book(Trade trade, Gradient ofTrade, GroupRisk group) {
        if (plan.scope() == SensitivityScope.TRADE) {
            ofTrade.writeTo(group.trades.text(trade.id()));
        }
        ofTrade.moveTo(group.sensitivities);
    }

    private GroupRisk open(GroupKey key) {
        GroupRisk group = open.get(key);
        if (group == null) {
            if (open.size() == mostOpen) {
                closeGroups();
            }
            if (plan.hasScenarios() && seen.add(key)) {
                plan.requireRoomFor(seen.size());
            }
            group = new GroupRisk();
            open.put(key, group);
        }
        return group;
    }

    private void finishWaiting() {
        revaluation.finish(done -> book(done.trade(), done.gradient(), done.group()));
    }

    /** Hands over the record of every open group. */
    public void closeGroups() {
        finishWaiting();
        Packer record = new Packer();
        open.forEach((key, group) -> {
            if (terms != null) {
                group.terms = terms.netted(group.terms, recorder);
            }
            record.clear();
            group.writeTo(record.text(key.agreementId()).text(key.groupId()));
            sink.accept(key, record);
            if (plan.hasSensitivities()) {
                record.clear();
                group.sensitivities.writeTo(record.text(key.agreementId()).text(key.groupId()));
                sensitivities.accept(key, record);
            }
        });
        open.clear();
    }

    /** What the records' terms refer to, for {@link BookFactors}. */
    public Packer factors() {
        return plan.hasScenarios() ? recorder.factors() : new Packer();
    }
}
