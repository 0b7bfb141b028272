package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.Reject;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings.Warning;
import io.margrave.collateral.LedgerEntry;
import io.margrave.control.CheckedGroup;
import io.margrave.control.ControlTerms;
import io.margrave.control.Finding;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Problems;
import io.margrave.risk.RiskPlan;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Does a run's reading and calculating, to find all that would go wrong with it, and writes nothing. */
public final class Validation {
    /**
     * What was found.
     *
     * @param rejects the rows that a run would reject, each of which has been told
     * @param findings those that are not approved, each of which has been told
     * @param needsReview whether they would hold a call
     * @param unusable the problems that would stop a run
     * @param movements what a run would book in the ledger
     */
    public record Verdict(
            long tradeRows,
            long rejects,
            long findings,
            boolean needsReview,
            List<Problem> unusable,
            List<Warning> warnings,
            List<LedgerEntry> movements) {}

    private final Consumer<Problem> listener;
    private final Consumer<Finding> findingListener;
    private long rejects;
    private long findings;
    private long groups;

    private Validation(Consumer<Problem> listener, Consumer<Finding> findingListener) {
        this.findingListener = findingListener;
        this.listener = listener;
    }

    /** Tells of each row that a run would reject and of each finding, and keeps none: there may be millions. */
    public static Verdict of(JobFile job, Consumer<Problem> rejects, Consumer<Finding> findings) throws IOException {
        return new Validation(rejects, findings).run(job);
    }

    private Verdict run(JobFile job) throws IOException {
        Problems problems = new Problems();
        Inputs loaded = Inputs.load(job, PublishedHistory.of(job), problems);
        Inputs inputs = loaded.with(RiskPlan.none(loaded.market()));
        boolean canValue = problems.isEmpty();
        UnfinishedDates.before(job).values().forEach(problems::add);
        TradeValuer valuer = new TradeValuer(inputs);
        Pipeline pipeline =
                new Pipeline(inputs, valuer, canValue ? valuer::read : valuer::checkTerms, problems::addAll);

        inputs.book().rejects().forEach(this::tell);
        Pipeline.InMemory<Pipeline.TradeSink> valued = pipeline.valueInMemory(() -> (row, outcome) -> {});
        // Which rows are duplicates is known only now, so the ranges with rejects are read again, in order.
        for (RangeValuation range : valued.ranges()) {
            if (range.rowsRejected() > 0) {
                range.again().drainInto((row, outcome) -> {
                    if (outcome instanceof Rejected rejected) {
                        tell(rejected.reject());
                    }
                });
            }
        }
        if (canValue) {
            valued.book().callEach(key -> true, group -> tell(group, inputs));
        }
        try {
            new RejectLimit(job).check(rejects);
            loaded.risk().requireRoomFor(groups);
        } catch (UnusableInput tooMany) {
            problems.addAll(tooMany);
        }
        return new Verdict(
                valued.book().rowsRead(),
                rejects,
                findings,
                findings > 0 && job.get(JobKeys.CONTROLS) == ControlTerms.Mode.HOLD,
                problems.list().stream().distinct().toList(),
                inputs.warnings().list(),
                inputs.carryover().movements());
    }

    private void tell(CheckedGroup group, Inputs inputs) {
        if (group.result() != null) {
            groups++;
            group.result().rejects().forEach(this::tell);
            inputs.carryover().disputes().warnOf(group.result());
        }
        for (Finding finding : group.findings()) {
            if (!finding.isApproved()) {
                findings++;
                findingListener.accept(finding);
            }
        }
    }

    private void tell(Reject reject) {
        rejects++;
        listener.accept(reject.problem());
    }
}
