package io.margrave.batch;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings.Warning;
import io.margrave.batch.TradeValuer.Outcome;
import io.margrave.batch.TradeValuer.Rejected;
import io.margrave.batch.carry.EarlierCalls;
import io.margrave.batch.checkpoint.PartialSums;
import io.margrave.batch.checkpoint.Spill;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.batch.checkpoint.TradeIds;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Cursor;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Split;
import io.margrave.input.table.Table;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupSums;
import io.margrave.margin.MarginCalculator;
import io.margrave.payment.Working;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Does a run's reading and calculating, to find all that would go wrong with it, and writes nothing. */
public final class Validation {

    /**
     * What was found.
     *
     * @param rejects the problems with single rows, each of which has been told
     * @param unusable the problems that would stop a run
     */
    public record Findings(long tradeRows, long rejects, List<Problem> unusable, List<Warning> warnings) {}

    private final Problems problems = new Problems();
    private final Tally tally = new Tally();
    private final Consumer<Problem> listener;
    private final Inputs inputs;
    private final TradeValuer valuer;
    private final boolean canValue;
    private long tradeRows;
    private long rejects;

    private Validation(JobFile job, Consumer<Problem> listener) throws IOException {
        this.listener = listener;
        this.inputs = Inputs.load(job, EarlierCalls.of(job), problems);
        this.valuer = new TradeValuer(inputs);
        this.canValue = problems.isEmpty();
    }

    /** Tells {@code rejects} of each row that a run would reject, as it is found: there may be millions. */
    public static Findings of(JobFile job, Consumer<Problem> rejects) throws IOException {
        return new Validation(job, rejects).run();
    }

    private Findings run() throws IOException {
        inputs.book().rejects().forEach(reject -> reject(reject.problem()));
        for (int file = 0; file < inputs.trades().size(); file++) {
            try {
                checkTrades(file);
            } catch (UnusableInput unusable) {
                problems.addAll(unusable);
            }
        }
        MarginCalculator calculator =
                new MarginCalculator(inputs.book(), inputs.market(), tally.holds, inputs.warnings());
        for (int bucket = 0; bucket < Spill.BUCKETS; bucket++) {
            Share share = Share.of(bucket, Spill.BUCKETS);
            checkIds(share);
            if (canValue) {
                checkGroups(share, calculator);
            }
        }
        try {
            new RejectLimit(inputs.job()).check(rejects);
        } catch (UnusableInput tooMany) {
            problems.addAll(tooMany);
        }
        return new Findings(
                tradeRows, rejects, problems.list(), inputs.warnings().list());
    }

    private void checkTrades(int file) throws IOException {
        Table table = inputs.trades().get(file).table();
        for (Split split : table.splits(Integer.MAX_VALUE)) {
            try (Cursor cursor = table.cursor(split)) {
                for (Row row = cursor.next(); row != null; row = cursor.next()) {
                    tradeRows++;
                    if (canValue) {
                        checkValue(row, file);
                    } else {
                        checkTerms(row, file);
                    }
                }
            }
        }
    }

    private void checkValue(Row row, int file) throws IOException {
        Outcome outcome = valuer.value(row, Working.NONE);
        tally.add(outcome, file, row.line());
        if (outcome instanceof Rejected rejected) {
            reject(rejected.reject().problem());
        }
    }

    /** A curve or an agreement that failed to load would only come up again in every trade that needs it. */
    private void checkTerms(Row row, int file) throws IOException {
        String id = TradeValuer.idOf(row);
        if (id != null) {
            tally.ids.add(id, file, row.line());
        }
        try {
            valuer.read(row);
        } catch (Refusal refusal) {
            if (!refusal.code().equals("UNKNOWN_AGREEMENT")) {
                reject(row.problem(refusal));
            }
        }
    }

    private void checkIds(Share share) throws IOException {
        Predicate<String> inBook =
                TradeIds.findDuplicates(List.of(tally.ids.read(share)), (partition, row, duplicate) -> {
                    String file = inputs.trades().get(row.file()).file().name();
                    reject(Tally.refusal(duplicate, inputs).at(file, row.line()));
                });
        inputs.warnOfStrayQuotations(share, inBook);
    }

    private void checkGroups(Share share, MarginCalculator calculator) throws IOException {
        Map<GroupKey, GroupSums> sums = new HashMap<>();
        PartialSums.addUp(tally.sums.read(share), sums);
        for (Map.Entry<GroupKey, GroupSums> group : MarginWork.inOrder(sums, share, inputs)) {
            calculator.calculate(group.getKey(), group.getValue()).ifPresent(result -> result.rejects()
                    .forEach(reject -> reject(reject.problem())));
        }
    }

    private void reject(Problem problem) {
        rejects++;
        listener.accept(problem);
    }
}
