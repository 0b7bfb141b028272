package io.margrave.engine;

import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.collateral.Carryover;
import io.margrave.collateral.EarlierDates;
import io.margrave.control.Controls;
import io.margrave.control.MarginKeeping;
import io.margrave.control.Yesterday;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.input.control.ControlLoader;
import io.margrave.input.fpml.Fpml;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginLoader;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.risk.RiskLoader;
import io.margrave.input.table.Layout;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.MarginBook;
import io.margrave.market.Market;
import io.margrave.risk.MarketCauses;
import io.margrave.risk.RiskPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a job reads. The trades are only opened: they stream, and are never in memory together.
 *
 * @param previous absent if there is no date to compare with
 * @param marketCauses absent without sensitivities or a previous date
 * @param warnings grows while the market is in use
 */
public record Inputs(
        JobFile job,
        Market market,
        MarginBook book,
        List<TradeFile> trades,
        Warnings warnings,
        Carryover carryover,
        Controls controls,
        @Nullable ComparedDate previous,
        RiskPlan risk,
        @Nullable MarketCauses marketCauses) {
    /** One of the job's {@code trades} files. */
    public record TradeFile(InputFile file, Table table) {}

    /** Throws {@link UnusableInput} with every problem found. */
    public static Inputs load(JobFile job) throws IOException {
        return load(job, PublishedHistory.of(job));
    }

    /** With the earlier dates that the fingerprint was taken of. */
    public static Inputs load(JobFile job, PublishedHistory earlier) throws IOException {
        Problems problems = new Problems();
        Inputs inputs = load(job, earlier, problems);
        problems.throwIfAny();
        return inputs;
    }

    /** If this adds a problem, the result is fit only for finding more of them. */
    static Inputs load(JobFile job, PublishedHistory earlier, Problems problems) throws IOException {
        WarmUp.awaitStrata();
        Warnings warnings = new Warnings();
        Market market = MarketLoader.load(job, problems, warnings);
        MarginBook book = MarginLoader.load(job, market, problems, warnings);
        Carryover carryover = Carryover.ofDisputes(
                new Carryover.Start(book, market, Set.of(), EarlierDates.NONE, List.of(), warnings));
        try {
            carryover = earlier.calls().carryInto(book, market, problems, warnings);
        } catch (UnusableInput unusable) {
            problems.addAll(unusable);
        }
        List<Layout> layouts = List.of(new Fpml(market.indices(), warnings));
        List<TradeFile> trades = new ArrayList<>();
        for (InputFile file : job.files(InputKind.TRADES)) {
            try {
                trades.add(new TradeFile(file, Table.open(file, TradeColumns.SCHEMA, layouts, warnings)));
            } catch (UnusableInput unusable) {
                problems.addAll(unusable);
            }
        }
        Yesterday yesterday = earlier.yesterday(job, problems, warnings);
        MarginKeeping keeping = job.find(JobKeys.LEDGER_FROM) != null
                ? MarginKeeping.LEDGER
                : job.get(JobKeys.CARRY_FORWARD) ? MarginKeeping.CALLS_CARRIED : MarginKeeping.BY_HAND;
        Controls controls =
                new Controls(ControlLoader.load(job, problems, warnings), market, keeping, carryover, yesterday);
        RiskPlan risk = RiskLoader.load(job, market, () -> earlier.markets().read(market), problems, warnings);
        try {
            risk.requireRoomFor(carryover.book().groups().size());
        } catch (UnusableInput tooMany) {
            problems.addAll(tooMany);
        }
        return new Inputs(
                job,
                market,
                carryover.book(),
                List.copyOf(trades),
                warnings,
                carryover,
                controls,
                yesterday == null ? null : earlier.previous(),
                risk,
                yesterday == null || !risk.hasSensitivities()
                        ? null
                        : new MarketCauses(risk, yesterday, controls.levels()));
    }

    /** For a command that needs less risk than a run. */
    public Inputs with(RiskPlan less) {
        return new Inputs(
                job,
                market,
                book,
                trades,
                warnings,
                carryover,
                controls,
                previous,
                less,
                less.hasSensitivities() ? marketCauses : null);
    }
}
