package io.margrave.input.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.RiskCode;
import io.margrave.input.job.HistorySource;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import io.margrave.market.Market;
import io.margrave.risk.RiskPlan;
import io.margrave.risk.SensitivityScope;
import io.margrave.risk.move.HistoricalMove;
import io.margrave.risk.move.HistoricalMove.PastMarket;
import io.margrave.risk.move.Scenario;
import io.margrave.risk.move.SupervisoryShock;
import io.margrave.trade.TradeDefaults;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a job's {@link RiskPlan}: the user's scenarios, then the supervisory ones, then history. */
public final class RiskLoader {

    /** Gives the dates published before today, as far back as the job needs. */
    public interface Published {
        List<PastMarket> read() throws IOException;
    }

    private RiskLoader() {}

    /** Whether the job has a risk step. */
    public static boolean isAsked(JobFile job) {
        return job.get(JobKeys.SENSITIVITIES) != SensitivityScope.NONE
                || job.get(JobKeys.SUPERVISORY_SHOCKS)
                || job.find(JobKeys.HISTORICAL_SCENARIOS) != null
                || !job.files(InputKind.SCENARIOS).isEmpty();
    }

    /** Adds each fault to {@code problems}. If there are any already, the market may lack what a scenario names. */
    public static RiskPlan load(JobFile job, Market market, Published published, Problems problems, Warnings warnings)
            throws IOException {
        List<Scenario> scenarios = new ArrayList<>();
        if (!problems.isEmpty() || !isAsked(job)) {
            return RiskPlan.none(market);
        }
        try {
            if (job.get(JobKeys.SUPERVISORY_SHOCKS)) {
                scenarios.addAll(SupervisoryShock.scenarios(
                        market, Objects.requireNonNullElse(job.find(JobKeys.SHOCK_SIZES), Map.of())));
            }
            Integer moves = job.find(JobKeys.HISTORICAL_SCENARIOS);
            if (moves != null) {
                requireWithinLimit(moves);
                boolean fromInputs = job.get(JobKeys.HISTORICAL_SOURCE) == HistorySource.INPUTS;
                scenarios.addAll(history(
                        job, market, moves, fromInputs ? dated(job, market, problems, warnings) : published.read()));
            }
            List<InputFile> files = job.files(InputKind.SCENARIOS);
            if (!files.isEmpty()) {
                Set<String> taken = scenarios.stream().map(Scenario::name).collect(Collectors.toSet());
                scenarios.addAll(0, ScenarioTable.read(files, market, taken, problems, warnings));
            }
            requireWithinLimit(scenarios.size());
        } catch (Refusal refusal) {
            problems.add(refusal.at(job.path().toString(), 0));
        }
        return new RiskPlan(market, problems.isEmpty() ? scenarios : List.of(), job.get(JobKeys.SENSITIVITIES));
    }

    private static void requireWithinLimit(int scenarios) {
        if (scenarios > RiskPlan.MOST_SCENARIOS) {
            throw new Refusal(
                    RiskCode.TOO_MANY_SCENARIOS,
                    "The job has more scenarios than the limit of " + RiskPlan.MOST_SCENARIOS
                            + ". Divide them between jobs.");
        }
    }

    private static List<PastMarket> dated(JobFile job, Market market, Problems problems, Warnings warnings) {
        SortedSet<Currency> currencies = market.fxRates().currencies();
        List<PastMarket> dates = new ArrayList<>();
        MarketLoader.earlierCurves(job, market.indices(), problems, warnings)
                .forEach((date, curves) ->
                        dates.add(PastMarket.of(date, curves, currencies, (from, to) -> market.fxRates()
                                .fixing(new CurrencyPair(from, to), date, null)
                                .map(Real::toDouble)
                                .orElse(Double.NaN))));
        return dates;
    }

    /** A date that lacks a curve or a currency is left out, since it would show that one standing still. */
    private static List<Scenario> history(JobFile job, Market market, int wanted, List<PastMarket> earlier) {
        NavigableMap<LocalDate, PastMarket> dates = new TreeMap<>();
        NavigableMap<LocalDate, String> gaps = new TreeMap<>();
        for (PastMarket date : Stream.concat(earlier.stream(), Stream.of(PastMarket.today(market)))
                .toList()) {
            date.lacking(market).ifPresentOrElse(gap -> gaps.put(date.date(), gap), () -> dates.put(date.date(), date));
        }
        List<Scenario> scenarios = HistoricalMove.scenarios(
                dates, market.calendars().named(TradeDefaults.CALENDAR), job.get(JobKeys.HISTORICAL_HORIZON), wanted);
        if (scenarios.size() < wanted) {
            throw new Refusal(
                    RiskCode.SHORT_HISTORY,
                    "'historical-scenarios' asks for " + wanted + " moves, and the history has " + scenarios.size()
                            + ". "
                            + (gaps.isEmpty()
                                    ? ""
                                    : "Dates left out: " + gaps.size() + ", of which " + gaps.lastKey() + " lacks "
                                            + gaps.lastEntry().getValue() + ". ")
                            + (job.get(JobKeys.HISTORICAL_SOURCE) == HistorySource.INPUTS
                                    ? "Add earlier dates to curves, with as_of, and to fx-rates"
                                    : "Publish earlier dates, with the controls on")
                            + ", or ask for fewer.");
        }
        return scenarios;
    }
}
