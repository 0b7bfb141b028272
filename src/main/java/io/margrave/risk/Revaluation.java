package io.margrave.risk;

import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.RiskCode;
import io.margrave.market.MarketShift;
import io.margrave.payment.Working;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.RiskKind;
import io.margrave.risk.move.Scenario;
import io.margrave.risk.term.Gradient;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Values in full the trades that have no terms: options, and whatever else is not linear in its factors. They wait in a
 * batch, which goes through one shifted market after another, so that each market's caches are filled once for them all.
 */
final class Revaluation {
    private static final int MOST_TRADES = 32_768;

    /** Of trades times risk factors. */
    private static final int MOST_SENSITIVITIES = 4_000_000;

    /** Of a risk factor's unit. */
    private static final double NODE_STEP = 0.01;

    private static final double RELATIVE_STEP = 0.001;

    /** {@code gradient} has whatever the trade's positions gave it. */
    record Waiting(Trade trade, Money value, GroupRisk group, double unrounded, Gradient gradient) {}

    private final RiskPlan plan;
    private final Warnings warnings;
    private final Valuer today;
    private final int most;
    private final List<Waiting> waiting = new ArrayList<>();

    Revaluation(RiskPlan plan, Warnings warnings) {
        this.plan = plan;
        this.warnings = warnings;
        this.today = new Valuer(plan.market(), CashflowScope.NONE);
        this.most = Math.min(
                MOST_TRADES,
                plan.hasSensitivities()
                        ? MOST_SENSITIVITIES / (plan.riskFactors().size() + 1)
                        : MOST_TRADES);
    }

    void add(Trade trade, Money value, GroupRisk group, Gradient gradient) {
        double unrounded = plan.hasSensitivities() ? today.unrounded(trade, value.currency()) : 0;
        waiting.add(new Waiting(trade, value, group, unrounded, gradient));
    }

    boolean isFull() {
        return waiting.size() >= most;
    }

    /** Adds each waiting trade's changes to its group, and hands it on with its gradient complete. */
    void finish(Consumer<Waiting> done) {
        if (waiting.isEmpty()) {
            return;
        }
        for (int lane = 1; lane <= plan.scenarios().size(); lane++) {
            addChanges(plan.scenarios().get(lane - 1), lane);
        }
        if (plan.hasSensitivities()) {
            plan.riskFactors().runs().stream()
                    .filter(run -> run.kind() != RiskKind.PRICE)
                    .forEach(this::differentiate);
        }
        waiting.forEach(done);
        waiting.clear();
    }

    private void addChanges(Scenario scenario, int lane) {
        Valuer valuer = valuerOn(scenario.shift());
        for (Waiting next : waiting) {
            try {
                next.group()
                        .changes
                        .add(
                                lane,
                                valuer.value(next.trade(), next.value().currency(), Working.NONE)
                                        .value()
                                        .minus(next.value())
                                        .toDouble());
            } catch (Refusal refusal) {
                next.group().held.set(lane);
                warnings.add(
                        RiskCode.HELD_IN_SCENARIO,
                        "In the scenario '" + scenario.name() + "', "
                                + next.trade().id() + " cannot be valued, and holds its group. "
                                + refusal.getMessage());
            }
        }
    }

    private void differentiate(RiskFactors.Run run) {
        Valuer probe = valuerOn(plan.riskFactors().probe(run));
        List<Waiting> moved = waiting.stream()
                .filter(next -> !(run.kind() == RiskKind.FX
                        && run.name().equals(next.value().currency().code())))
                .filter(next -> changeOrNaN(next, probe) != 0)
                .toList();
        double step = run.kind() == RiskKind.RATE ? NODE_STEP : RELATIVE_STEP;
        for (int number = run.first(); number < run.end() && !moved.isEmpty(); number++) {
            Valuer above = valuerOn(plan.riskFactors().bump(number, step));
            Valuer below = valuerOn(plan.riskFactors().bump(number, -step));
            for (Waiting next : moved) {
                next.gradient().add(number, difference(next, above, below) / step);
            }
        }
    }

    /** Over one step. At the edge of a model's range, it is taken on the side that has a value. */
    private double difference(Waiting next, Valuer above, Valuer below) {
        double up = changeOrNaN(next, above);
        double down = changeOrNaN(next, below);
        if (Double.isNaN(up) && Double.isNaN(down)) {
            warnings.add(
                    RiskCode.HELD_IN_SCENARIO,
                    next.trade().id()
                            + " cannot be valued once the market moves at all, so its sensitivities are incomplete.");
            return 0;
        }
        return Double.isNaN(up) ? -down : Double.isNaN(down) ? up : (up - down) / 2;
    }

    private static double changeOrNaN(Waiting next, Valuer valuer) {
        try {
            return change(next, valuer);
        } catch (Refusal outOfRange) {
            return Double.NaN;
        }
    }

    private static double change(Waiting next, Valuer valuer) {
        return valuer.unrounded(next.trade(), next.value().currency()) - next.unrounded();
    }

    private Valuer valuerOn(MarketShift shift) {
        return new Valuer(plan.market().shifted(shift), CashflowScope.NONE);
    }
}
