package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.risk.move.Scenario;
import io.margrave.risk.term.Packer;
import io.margrave.risk.term.Unpacker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For each scenario and Base Currency, what would move beyond today's calls. Its sums are exact. For one thread. */
public final class Liquidity {
    private static final int DELIVER = 0;
    private static final int RECEIVE = 1;
    private static final int CHANGE = 2;
    private static final int HELD = 3;
    private static final int QUOTED = 4;
    private static final int SUMS = 5;

    /**
     * One scenario and Base Currency. The two ways are never netted, since they may pay late.
     *
     * @param change of own Net Exposure
     * @param groupsHeld which the amounts leave out
     */
    public record Need(
            Scenario scenario, Money deliver, Money receive, Money change, long groupsHeld, long quotedTrades) {}

    private final List<Scenario> scenarios;
    private final Map<Currency, long[][]> sums = new TreeMap<>();

    public Liquidity(List<Scenario> scenarios) {
        this.scenarios = scenarios;
    }

    private long[][] of(Currency currency) {
        return sums.computeIfAbsent(currency, unused -> new long[scenarios.size()][SUMS]);
    }

    void add(int scenario, ScenarioExposure exposure) {
        long[] sum = of(exposure.today().baseCurrency())[scenario];
        Money further = exposure.furtherCall();
        Money change = exposure.change();
        if (further == null || change == null) {
            sum[HELD]++;
            return;
        }
        int way = further.signum() < 0 ? DELIVER : RECEIVE;
        sum[way] = Math.addExact(sum[way], Math.abs(further.minorUnits()));
        sum[CHANGE] = Math.addExact(sum[CHANGE], change.minorUnits());
        sum[QUOTED] += exposure.quotedTrades();
    }

    public void writeTo(Packer out) {
        sums.forEach((currency, byScenario) -> {
            out.text(currency.code());
            Stream.of(byScenario).flatMapToLong(Arrays::stream).forEach(out::signed);
        });
    }

    public void addAll(Unpacker in) {
        while (in.hasMore()) {
            for (long[] sum : of(Currency.of(in.text()))) {
                Arrays.setAll(sum, i -> Math.addExact(sum[i], in.signed()));
            }
        }
    }

    /** By Base Currency, and then in the order of the scenarios. */
    public List<Need> needs() {
        List<Need> needs = new ArrayList<>();
        sums.forEach((currency, byScenario) -> {
            for (int i = 0; i < byScenario.length; i++) {
                long[] sum = byScenario[i];
                needs.add(new Need(
                        scenarios.get(i),
                        new Money(currency, sum[DELIVER]),
                        new Money(currency, sum[RECEIVE]),
                        new Money(currency, sum[CHANGE]),
                        sum[HELD],
                        sum[QUOTED]));
            }
        });
        return needs;
    }

    /** Of each Base Currency; none without historical scenarios. */
    public List<TailRisk> tails() {
        Map<Currency, List<Need>> history = needs().stream()
                .filter(need -> need.scenario().source() == Scenario.Source.HISTORICAL)
                .collect(Collectors.groupingBy(need -> need.change().currency(), TreeMap::new, Collectors.toList()));
        List<TailRisk> tails = new ArrayList<>();
        history.forEach((currency, needs) -> tails.add(TailRisk.of(
                null,
                currency,
                needs.stream().mapToLong(need -> -need.change().minorUnits()).toArray(),
                needs.stream().mapToLong(need -> need.deliver().minorUnits()).toArray(),
                needs.stream().mapToLong(Need::quotedTrades).max().orElse(0))));
        return tails;
    }
}
