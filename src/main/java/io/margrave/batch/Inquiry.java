package io.margrave.batch;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.TradeValuer.Outcome;
import io.margrave.batch.carry.EarlierCalls;
import io.margrave.batch.checkpoint.TradeIds.Duplicate;
import io.margrave.batch.checkpoint.TradeIds.Place;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.output.Manifest;
import io.margrave.output.ProgramVersion;
import io.margrave.output.PublishedDay;
import io.margrave.payment.Working;
import io.margrave.report.agreement.AgreementDay;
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

    private record Match(Place place, Row row) {}

    private final Background<Standing> standing;
    private final Inputs inputs;

    public Inquiry(JobFile job) throws IOException {
        standing = new Background<>("hash", () -> standingOf(job)).start();
        inputs = Inputs.load(job);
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
        for (Problem change : Fingerprint.of(job, EarlierCalls.of(job)).changesSince(manifest.provenance())) {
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
    public Found trade(String id, boolean allPeriods, Working working) {
        List<Match> matches = new ArrayList<>();
        BookScan.run(inputs, ArrayList<Match>::new, (found, file, row) -> {
                    if (id.equals(row.isBroken() ? row.peek(TradeColumns.TRADE_ID) : TradeValuer.idOf(row))) {
                        found.add(new Match(new Place(file, row.line()), row));
                    }
                })
                .forEach(matches::addAll);
        if (matches.isEmpty()) {
            throw unknown("--trade", "UNKNOWN_TRADE", "'" + id + "' is not a trade_id in the job's trades.");
        }
        TradeValuer valuer = allPeriods ? new TradeValuer(inputs, CashflowScope.ALL) : new TradeValuer(inputs);
        // As in a run, a broken row's id is not trusted, and so makes no duplicate.
        List<Match> whole =
                matches.stream().filter(match -> !match.row().isBroken()).toList();
        Row row = (whole.isEmpty() ? matches : whole).get(0).row();
        if (whole.size() > 1) {
            Duplicate duplicate =
                    new Duplicate(id, whole.get(0).place(), whole.get(1).place());
            return new Found(row, valuer.reject(row, Tally.refusal(duplicate, inputs)));
        }
        return new Found(row, valuer.value(row, working));
    }

    public Agreement agreement(String id) {
        Agreement agreement = inputs.book().agreements().find(id);
        if (agreement == null) {
            throw unknown("--agreement", "UNKNOWN_AGREEMENT", "'" + id + "' is not in the job's agreements.");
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
        List<AgreementDay.WithRejects> found = new AgreementScan(inputs, agreements, group, limit).run();
        for (AgreementDay.WithRejects each : found) {
            if (group != null && each.day().groups().isEmpty()) {
                String id = each.day().agreement().id();
                throw unknown("--group", "UNKNOWN_GROUP", "'" + group + "' is not a group of agreement " + id + ".");
            }
        }
        return found;
    }

    private static UnusableInput unknown(String option, String code, String message) {
        return new UnusableInput(Problem.inFile(option, code, message + " Check its spelling and its case."));
    }
}
