package io.margrave.risk;

import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.RiskCode;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.ShiftedCalls;
import io.margrave.margin.Statement;
import io.margrave.risk.move.Scenario;
import io.margrave.risk.term.BookFactors;
import io.margrave.risk.term.ExactSums;
import io.margrave.risk.term.Lanes;
import io.margrave.risk.term.NettedTerms;
import io.margrave.risk.term.Unpacker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The risk of a share of the groups, from what the ranges recorded of their trades. For one thread. */
public final class ShareRisk {

    /**
     * A group as it is today.
     *
     * @param result before any control holds it for review
     * @param sensitivities of its trades
     */
    public record Today(GroupResult result, boolean underReview, GroupSums sums, ExactSums sensitivities) {}

    /** A part of the work. */
    public interface Stage {
        void tell(RiskSink sink) throws IOException;
    }

    private static final int RESULTS_A_STAGE = 50_000;

    /** A group on its way through the scenarios. */
    private static final class Projected {
        final Today today;
        final BitSet held;
        final long quotedTrades;
        final double[] changes;
        final long[] losses;
        final long[] deliveries;
        int historical;

        Projected(Today today, GroupRisk risk, int lanes, int history) {
            this.today = today;
            held = risk.held;
            quotedTrades = risk.quotedTrades;
            changes = new double[lanes];
            losses = new long[history];
            deliveries = new long[history];
        }
    }

    private final RiskPlan plan;
    private final List<Today> groups;
    private final ShiftedCalls calls;
    private final Warnings warnings;
    private final Map<GroupKey, GroupRisk> risks = new HashMap<>();
    private final Liquidity liquidity;

    public ShareRisk(RiskPlan plan, List<Today> groups, ShiftedCalls calls, Warnings warnings) {
        this.groups = groups;
        this.plan = plan;
        this.calls = calls;
        this.warnings = warnings;
        this.liquidity = new Liquidity(plan.scenarios());
    }

    /** Takes one range's records, as {@link RangeRisk} wrote them. */
    public void add(int range, byte[] records) {
        for (Unpacker in = new Unpacker(records); in.hasMore(); ) {
            risks.computeIfAbsent(new GroupKey(in.text(), in.text()), unused -> new GroupRisk())
                    .addAll(range, in);
        }
    }

    private GroupRisk riskOf(Today group) {
        return Objects.requireNonNullElseGet(risks.get(group.result().exposure().key()), GroupRisk::new);
    }

    /** A HELD group has none. */
    private void tellSensitivities(RiskSink sink) throws IOException {
        GroupSensitivities rows = new GroupSensitivities(plan, sink);
        for (Today group : groups) {
            Statement statement = group.result().statement();
            if (statement != null) {
                rows.tell(group.result().exposure(), statement.items(), group.sensitivities(), riskOf(group));
            }
        }
    }

    /** To be told in order. Between two of them, a job can report progress and be stopped. */
    public List<Stage> stages(BookFactors factors) {
        List<Stage> stages = new ArrayList<>();
        if (plan.hasSensitivities()) {
            stages.add(this::tellSensitivities);
        }
        if (plan.hasScenarios()) {
            List<Projected> projected = new ArrayList<>();
            stages.add(sink -> projected.addAll(project(factors)));
            int count = plan.scenarios().size();
            int each = Math.max(1, RESULTS_A_STAGE / (groups.size() + 1));
            IntStream.iterate(0, first -> first < count, first -> first + each)
                    .forEach(first ->
                            stages.add(sink -> tellScenarios(projected, first, Math.min(count, first + each), sink)));
        }
        return stages;
    }

    /** Scenario by scenario, so that one shifted market at a time is in use. */
    private void tellScenarios(List<Projected> projected, int first, int end, RiskSink sink) throws IOException {
        for (int lane = first + 1; lane <= end; lane++) {
            Scenario scenario = plan.scenarios().get(lane - 1);
            ShiftedCalls.OnMarket shifted = calls.on(plan.market().shifted(scenario.shift()));
            for (Projected group : projected) {
                ScenarioExposure row = new ScenarioExposure(
                        scenario,
                        group.today.result().exposure(),
                        group.today.underReview(),
                        exposure(group, lane, shifted),
                        group.quotedTrades);
                sink.exposure(row);
                liquidity.add(lane - 1, row);
                if (scenario.source() == Scenario.Source.HISTORICAL) {
                    addToHistory(group, row, sink);
                }
            }
        }
    }

    private List<Projected> project(BookFactors factors) {
        Lanes lanes = plan.scenarioLanes();
        int history = (int) plan.scenarios().stream()
                .filter(each -> each.source() == Scenario.Source.HISTORICAL)
                .count();
        NettedTerms netted = new NettedTerms(factors, lanes);
        List<Projected> projected = new ArrayList<>();
        for (Today group : groups) {
            GroupRisk risk = riskOf(group);
            Projected next = new Projected(group, risk, lanes.width(), history);
            projected.add(next);
            if (group.result().statement() != null) {
                risk.changes.addTo(next.changes);
                risk.termsOfRanges.forEach(packed -> netted.add(packed.range(), packed.terms()));
                netted.close(next.changes);
            }
        }
        risks.clear();
        netted.evaluate();
        return projected;
    }

    /** Today's official figures plus the change, so that a scenario which moves nothing gives them exactly. */
    private @Nullable Exposure exposure(Projected group, int lane, ShiftedCalls.OnMarket shifted) {
        Statement statement = group.today.result().statement();
        if (statement == null || group.held.get(lane)) {
            return null;
        }
        Exposure today = group.today.result().exposure();
        String fault;
        try {
            Money change = Money.of(today.baseCurrency(), Real.estimate(group.changes[lane]));
            GroupResult result = shifted.calculate(today.key(), group.today.sums(), statement, change);
            if (result.statement() != null) {
                return result.exposure();
            }
            fault = result.rejects().get(0).problem().message();
        } catch (Refusal refusal) {
            fault = refusal.getMessage();
        }
        warnings.add(
                RiskCode.HELD_IN_SCENARIO,
                "In the scenario '" + plan.scenarios().get(lane - 1).name() + "', " + today.key() + " is HELD. "
                        + fault);
        return null;
    }

    /** A group that is HELD in any of them has no tail. */
    private static void addToHistory(Projected group, ScenarioExposure row, RiskSink sink) throws IOException {
        Money change = row.change();
        Money further = row.furtherCall();
        if (change != null && further != null) {
            group.losses[group.historical] = -change.minorUnits();
            group.deliveries[group.historical++] = Math.max(0, -further.minorUnits());
            if (group.historical == group.losses.length) {
                sink.tail(TailRisk.of(
                        row.today().key(), change.currency(), group.losses, group.deliveries, group.quotedTrades));
            }
        }
    }

    public int groupCount() {
        return groups.size();
    }

    /** Of the scenarios told so far. */
    public Liquidity liquidity() {
        return liquidity;
    }
}
