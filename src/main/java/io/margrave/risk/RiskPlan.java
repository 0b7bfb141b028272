package io.margrave.risk;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RiskCode;
import io.margrave.market.Market;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.Scenario;
import io.margrave.risk.term.Lanes;
import io.margrave.risk.term.TermGradients;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What risk a job asks for, on one day's market. Threads may share it. */
public final class RiskPlan {
    public static final int MOST_SCENARIOS = 10_000;

    /** Of scenarios times groups. */
    public static final long MOST_RESULTS = 100_000_000;

    private static final int NAMES_SHOWN = 8;

    private final Market market;
    private final List<Scenario> scenarios;
    private final SensitivityScope scope;
    private @Nullable RiskFactors riskFactors;
    private @Nullable Lanes scenarioLanes;
    private @Nullable Lanes bumpLanes;
    private @Nullable QuoteSensitivities quotes;

    public RiskPlan(Market market, List<Scenario> scenarios, SensitivityScope scope) {
        this.market = market;
        this.scenarios = List.copyOf(scenarios);
        this.scope = scope;
    }

    public static RiskPlan none(Market market) {
        return new RiskPlan(market, List.of(), SensitivityScope.NONE);
    }

    /** No more than the division of the day's move needs. */
    public RiskPlan forChanges() {
        return new RiskPlan(market, List.of(), hasSensitivities() ? SensitivityScope.GROUP : scope);
    }

    /** No more than the scenarios need. */
    public RiskPlan forScenarios() {
        return new RiskPlan(market, scenarios, SensitivityScope.NONE);
    }

    /** Refuses a name that no scenario has. */
    public Scenario named(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        RiskCode.UNKNOWN_SCENARIO,
                        "'" + name + "' is not a scenario of this job, which has "
                                + (scenarios.isEmpty()
                                        ? "none"
                                        : scenarios.stream()
                                                .limit(NAMES_SHOWN)
                                                .map(each -> "'" + each.name() + "'")
                                                .collect(Collectors.joining(", ")))
                                + (scenarios.size() > NAMES_SHOWN ? " and more." : ".")));
    }

    public Market market() {
        return market;
    }

    /** The lane of each is its position plus one. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    public SensitivityScope scope() {
        return scope;
    }

    public boolean hasScenarios() {
        return !scenarios.isEmpty();
    }

    public boolean hasSensitivities() {
        return scope != SensitivityScope.NONE;
    }

    public boolean isEmpty() {
        return !hasScenarios() && !hasSensitivities();
    }

    /** Refuses a book with so many groups, or more. */
    public void requireRoomFor(long groups) {
        if (groups * scenarios.size() > MOST_RESULTS) {
            throw new UnusableInput(Problem.inFile(
                    "scenarios",
                    RiskCode.TOO_MANY_SCENARIOS,
                    String.format(
                            Locale.ROOT,
                            "%,d scenarios allow %,d groups, and the book has more: the limit on scenarios times groups is %,d. Use fewer scenarios, or a coarser grouping.",
                            scenarios.size(),
                            MOST_RESULTS / scenarios.size(),
                            MOST_RESULTS)));
        }
    }

    public synchronized RiskFactors riskFactors() {
        if (riskFactors == null) {
            riskFactors = new RiskFactors(market);
        }
        return riskFactors;
    }

    synchronized Lanes scenarioLanes() {
        if (scenarioLanes == null) {
            scenarioLanes =
                    new Lanes(market, scenarios.stream().map(Scenario::shift).toList());
        }
        return scenarioLanes;
    }

    synchronized Lanes bumpLanes() {
        if (bumpLanes == null) {
            bumpLanes = TermGradients.bumps(market, riskFactors());
        }
        return bumpLanes;
    }

    synchronized QuoteSensitivities quotes() {
        if (quotes == null) {
            quotes = new QuoteSensitivities(market, riskFactors());
        }
        return quotes;
    }
}
