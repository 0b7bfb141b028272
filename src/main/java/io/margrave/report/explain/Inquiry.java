package io.margrave.report.explain;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.RunCode;
import io.margrave.engine.Background;
import io.margrave.engine.Fingerprint;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.PublishedHistory;
import io.margrave.engine.TradeValuer;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.output.ProgramVersion;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.payment.Working;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.risk.ScenarioInquiry;
import io.margrave.risk.RiskPlan;
import io.margrave.risk.move.Scenario;
import io.margrave.valuation.CashflowScope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Calculates a part of a date again, from the inputs as they are now, with the run's own code. It writes nothing. */
public final class Inquiry {

    /** Whether the answer is what was published, and a sentence that says so. */
    public record Standing(boolean asPublished, String sentence) {}

    /** A trade's row, and what became of it. */
    public record Found(Row row, Outcome outcome) {}

    private record Matches(String id, List<Found> found) implements Pipeline.TradeSink {
        @Override
        public void accept(Row row, Outcome outcome) {
            if (id.equals(row.isBroken() ? row.peek(TradeColumns.TRADE_ID) : outcome.tradeId())) {
                found.add(new Found(row, outcome));
            }
        }
    }

    private final Background<Standing> standing;
    private final Inputs inputs;
    private final RiskPlan risk;

    public Inquiry(JobFile job) throws IOException {
        standing = new Background<>("hash", () -> standingOf(job)).start();
        Inputs loaded = Inputs.load(job);
        risk = loaded.risk();
        inputs = loaded.with(loaded.risk().forChanges());
    }

    public Inputs inputs() {
        return inputs;
    }

    public Standing standing() {
        return standing.get();
    }

    private static Standing standingOf(JobFile job) throws IOException {
        Optional<PublishedDay> day = PublishedDay.find(job.output(), job.valuationDate());
        if (day.isEmpty()) {
            return new Standing(false, job.valuationDate() + " is not published in " + job.output() + ".");
        }
        Manifest manifest = day.get().manifest();
        String run = "the published run (revision " + manifest.revision() + ")";
        StringJoiner changes = new StringJoiner("; ");
        for (Problem change : Fingerprint.of(job, PublishedHistory.of(job)).changesSince(manifest.provenance())) {
            changes.add(change.file() + " " + change.message());
        }
        if (changes.length() > 0) {
            return new Standing(false, "The inputs are no longer those of " + run + ": " + changes + ".");
        }
        return manifest.programVersion().equals(ProgramVersion.current())
                ? new Standing(true, "The inputs are those of " + run + ".")
                : new Standing(
                        false,
                        "The inputs are those of " + run + ", but version " + manifest.programVersion()
                                + " of Margrave made it.");
    }

    /**
     * Tells {@code working} each step of a trade's valuation.
     *
     * @param allPeriods whether to calculate the payments already made, even if the job does not
     */
    public Found trade(String id, boolean allPeriods, Working working) throws IOException {
        List<Found> matches = new ArrayList<>();
        Pipeline.of(inputs, row -> false)
                .valueInMemory(() -> new Matches(id, new ArrayList<>()))
                .sinks()
                .forEach(sink -> matches.addAll(sink.found()));
        if (matches.isEmpty()) {
            throw unknown("--trade", RunCode.UNKNOWN_TRADE, "'" + id + "' is not a trade_id in the job's trades.");
        }
        TradeValuer valuer = allPeriods ? new TradeValuer(inputs, CashflowScope.ALL) : new TradeValuer(inputs);
        // A broken row's id is not trusted, so a whole row with that id goes before it.
        Found first = matches.stream()
                .filter(match -> !match.row().isBroken())
                .findFirst()
                .orElse(matches.get(0));
        return first.outcome() instanceof Rejected ? first : new Found(first.row(), valuer.value(first.row(), working));
    }

    public Scenario scenario(String name) {
        try {
            return risk.named(name);
        } catch (Refusal unknown) {
            throw new UnusableInput(unknown.at("--scenario", 0));
        }
    }

    /** A row that has a value today, in a scenario. */
    public Outcome shifted(Row row, Scenario scenario, boolean allPeriods, Working working) {
        return new TradeValuer(
                        inputs,
                        allPeriods ? CashflowScope.ALL : CashflowScope.REMAINING,
                        inputs.market().shifted(scenario.shift()))
                .value(row, working);
    }

    /** As {@link #agreements}, for one agreement in a scenario. */
    public List<ScenarioInquiry.Group> projected(String id, @Nullable String group, Scenario scenario, int limit)
            throws IOException {
        List<ScenarioInquiry.Group> found =
                new ScenarioInquiry(inputs.with(risk.forScenarios()), agreement(id), group, scenario, limit).run();
        if (group != null && found.isEmpty()) {
            throw unknownGroup(group, id);
        }
        return found;
    }

    private static UnusableInput unknownGroup(String group, String agreementId) {
        return unknown(
                "--group",
                MarginCode.UNKNOWN_GROUP,
                "'" + group + "' is not a group of agreement " + agreementId + ".");
    }

    public Agreement agreement(String id) {
        Agreement agreement = inputs.book().agreements().find(id);
        if (agreement == null) {
            throw unknown("--agreement", MarginCode.UNKNOWN_AGREEMENT, "'" + id + "' is not in the job's agreements.");
        }
        return agreement;
    }

    /**
     * The results of these agreements, in their order, from one reading of the book.
     *
     * @param group null for all groups
     * @param limit of the trades kept of each group, and of the rejects
     */
    public List<AgreementDay.WithRejects> agreements(Collection<String> ids, @Nullable String group, int limit)
            throws IOException {
        List<Agreement> agreements =
                ids.stream().distinct().map(this::agreement).toList();
        List<AgreementDay.WithRejects> found = new AgreementInquiry(inputs, agreements, group, limit).run();
        for (AgreementDay.WithRejects each : found) {
            if (group != null && each.day().groups().isEmpty()) {
                throw unknownGroup(group, each.day().agreement().id());
            }
        }
        return found;
    }

    private static UnusableInput unknown(String option, Code code, String message) {
        return new UnusableInput(Problem.inFile(option, code, message + " Check its spelling and its case."));
    }
}
