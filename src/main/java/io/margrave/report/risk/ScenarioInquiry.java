package io.margrave.report.risk;

import io.margrave.basics.Money;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.TradeValuer;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.payment.Working;
import io.margrave.report.format.Top;
import io.margrave.risk.RiskSink;
import io.margrave.risk.ScenarioExposure;
import io.margrave.risk.ShareRisk;
import io.margrave.risk.move.Scenario;
import io.margrave.valuation.CashflowScope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Projects one agreement's groups as a run does, and values its trades plainly in one of the scenarios. */
public record ScenarioInquiry(
        Inputs inputs, Agreement agreement, @Nullable String groupId, Scenario scenario, int limit) {
    private static final Comparator<TradeMove> LARGEST_FIRST = Comparator.comparing(
                    (TradeMove trade) -> trade.change().abs())
            .reversed()
            .thenComparing(TradeMove::id);

    /** A trade's value today and in the scenario. */
    public record TradeMove(String id, String product, Money today, Money shifted) {
        Money change() {
            return shifted.minus(today);
        }
    }

    /** A group in the scenario, with the trades that move most. */
    public record Group(ScenarioExposure exposure, List<TradeMove> trades) {}

    private record Moves(TradeValuer valuer, int limit, Map<GroupKey, Top<TradeMove>> byGroup)
            implements Pipeline.TradeSink {
        @Override
        public void accept(Row row, Outcome outcome) {
            if (outcome instanceof Valued today && valuer.value(row, Working.NONE) instanceof Valued shifted) {
                TradeMove move = new TradeMove(
                        today.tradeId(),
                        today.valuation().trade().product().type().name(),
                        today.valuation().value(),
                        shifted.valuation().value());
                byGroup.computeIfAbsent(today.group(), unused -> new Top<>(limit))
                        .offer(move.change().minorUnits(), move);
            }
        }

        Stream<TradeMove> of(GroupKey key) {
            return Stream.ofNullable(byGroup.get(key)).flatMap(top -> top.largestFirst().stream());
        }
    }

    public List<Group> run() throws IOException {
        TradeValuer valuer =
                new TradeValuer(inputs, CashflowScope.NONE, inputs.market().shifted(scenario.shift()));
        Pipeline.InMemory<Moves> valued = Pipeline.of(inputs, row -> mayBeOurs(row.peek(TradeColumns.AGREEMENT_ID)))
                .valueInMemory(() -> new Moves(valuer, limit, new HashMap<>()));
        List<Group> groups = new ArrayList<>();
        RiskSink sink = new RiskSink() {
            @Override
            public void exposure(ScenarioExposure row) {
                if (row.scenario().name().equals(scenario.name())) {
                    groups.add(new Group(
                            row,
                            valued.sinks().stream()
                                    .flatMap(range -> range.of(row.today().key()))
                                    .filter(trade -> !trade.change().isZero())
                                    .sorted(LARGEST_FIRST)
                                    .limit(limit)
                                    .toList()));
                }
            }
        };
        for (ShareRisk.Stage stage : valued.book()
                .risk(Share.of(0, 1), this::isWanted)
                .stages(valued.book().factors())) {
            stage.tell(sink);
        }
        return groups;
    }

    /** A row of no known agreement may hold any group. */
    private boolean mayBeOurs(@Nullable String id) {
        return id == null
                || id.equals(agreement.id())
                || inputs.book().agreements().find(id) == null;
    }

    private boolean isWanted(GroupKey key) {
        return key.agreementId().equals(agreement.id()) && (groupId == null || groupId.equals(key.groupId()));
    }
}
