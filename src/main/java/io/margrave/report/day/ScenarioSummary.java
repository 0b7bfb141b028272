package io.margrave.report.day;

import static io.margrave.output.table.ScenarioExposuresTable.AGREEMENT_ID;
import static io.margrave.output.table.ScenarioExposuresTable.BASE_CURRENCY;
import static io.margrave.output.table.ScenarioExposuresTable.FURTHER_CALL;
import static io.margrave.output.table.ScenarioExposuresTable.GROUP_ID;
import static io.margrave.output.table.ScenarioExposuresTable.SCENARIO;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.LiquidityTable;
import io.margrave.output.table.ScenarioExposuresTable;
import io.margrave.output.table.TailRiskTable;
import io.margrave.report.format.Top;
import io.margrave.risk.Liquidity;
import io.margrave.risk.TailRisk;
import io.margrave.risk.move.Scenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The scenarios that would cost most, with their largest calls, and the spread of the historical ones. */
public final class ScenarioSummary {
    private static final int SCENARIOS_SHOWN = 20;
    private static final int SCENARIOS_OPENED = 3;
    private static final int CALLS_SHOWN = 6;

    /** A row of the {@code liquidity} table. */
    public record Outcome(
            String scenario,
            boolean historical,
            Money deliver,
            Money receive,
            Money change,
            long groupsHeld,
            long quotedTrades) {
        public Currency currency() {
            return deliver.currency();
        }
    }

    /** What we would deliver in a group, beyond today's call. */
    public record Delivery(GroupKey group, Money amount) {}

    /** One of the worst scenarios of a Base Currency. */
    public record Worst(Outcome outcome, Top<Delivery> deliveries) {
        public String bar(Delivery delivery) {
            Scale scale = new Scale();
            scale.include(outcome.deliver().toDecimal());
            return scale.bar(delivery.amount().toDecimal());
        }
    }

    private final List<Outcome> shown = new ArrayList<>();
    private final List<Worst> worst = new ArrayList<>();
    private final List<Histogram> histograms = new ArrayList<>();

    private ScenarioSummary() {}

    static ScenarioSummary of(PublishedDay day) throws IOException {
        ScenarioSummary summary = new ScenarioSummary();
        Map<Currency, List<Outcome>> outcomes = day.rows(LiquidityTable.TABLE, ScenarioSummary::outcome).stream()
                .sorted(Comparator.comparing((Outcome each) -> -each.deliver().minorUnits())
                        .thenComparing(each -> each.change().minorUnits()))
                .collect(Collectors.groupingBy(Outcome::currency, TreeMap::new, Collectors.toList()));
        for (List<Outcome> worstFirst : outcomes.values()) {
            worstFirst.stream().limit(SCENARIOS_SHOWN).forEach(summary.shown::add);
            worstFirst.stream()
                    .limit(SCENARIOS_OPENED)
                    .filter(outcome -> !outcome.deliver().isZero())
                    .forEach(outcome -> summary.worst.add(new Worst(outcome, new Top<>(CALLS_SHOWN))));
        }
        summary.readDeliveries(day);
        day.read(TailRiskTable.TABLE, TailRiskTable.TABLE.columns(), row -> {
            if (row.isEmpty(TailRiskTable.AGREEMENT_ID)) {
                TailRisk tail = TailRiskTable.ofCurrency(row);
                summary.histograms.add(Histogram.of(
                        tail,
                        outcomes.getOrDefault(tail.loss().at99().currency(), List.of()).stream()
                                .filter(Outcome::historical)
                                .map(Outcome::change)
                                .toList()));
            }
        });
        return summary;
    }

    private static Outcome outcome(StoredRow<Liquidity.Need> row) {
        Currency base = Currency.of(row.get(LiquidityTable.BASE_CURRENCY));
        return new Outcome(
                row.get(LiquidityTable.SCENARIO),
                row.get(LiquidityTable.SOURCE).equals(Scenario.Source.HISTORICAL.name()),
                row.money(LiquidityTable.DELIVER, base),
                row.money(LiquidityTable.RECEIVE, base),
                row.money(LiquidityTable.EXPOSURE_CHANGE, base),
                row.get(LiquidityTable.GROUPS_HELD),
                row.get(LiquidityTable.QUOTED_TRADES));
    }

    private void readDeliveries(PublishedDay day) throws IOException {
        Map<String, List<Worst>> byName = worst.stream()
                .collect(Collectors.groupingBy(each -> each.outcome().scenario()));
        day.read(
                ScenarioExposuresTable.TABLE,
                part -> !worst.isEmpty(),
                List.of(SCENARIO, AGREEMENT_ID, GROUP_ID, BASE_CURRENCY, FURTHER_CALL),
                row -> {
                    if (!row.isEmpty(FURTHER_CALL) && row.thousandths(FURTHER_CALL) < 0) {
                        for (Worst each : byName.getOrDefault(row.get(SCENARIO), List.of())) {
                            Currency base = each.outcome().currency();
                            if (row.get(BASE_CURRENCY).equals(base.code())) {
                                each.deliveries()
                                        .offer(
                                                row.thousandths(FURTHER_CALL),
                                                new Delivery(
                                                        new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                                                        row.money(FURTHER_CALL, base)
                                                                .negated()));
                            }
                        }
                    }
                });
    }

    /** By Base Currency, the most to deliver first. */
    public List<Outcome> shown() {
        return shown;
    }

    public List<Worst> worst() {
        return worst;
    }

    public List<Histogram> histograms() {
        return histograms;
    }
}
