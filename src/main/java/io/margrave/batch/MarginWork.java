package io.margrave.batch;

import io.margrave.basics.Reject;
import io.margrave.batch.checkpoint.Calls;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Instruction;
import io.margrave.margin.MarginCalculator;
import io.margrave.output.Collateral;
import io.margrave.output.Exposures;
import io.margrave.output.Instructions;
import io.margrave.output.Rejects;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One share of the groups: their sums in; exposures, instructions and collateral out. */
final class MarginWork implements PartitionWork<List<Map.Entry<GroupKey, GroupSums>>, List<GroupResult>> {
    private static final int MOST_GROUPS_SORTED = 10_000;

    private final Run run;
    private final List<Map.Entry<GroupKey, GroupSums>> groups;
    private final MarginCalculator calculator;
    private final Calls calls = new Calls();
    private final Parts parts;
    private final Parts.Rows<Exposure> exposures;
    private final Parts.Rows<Instruction> instructions;
    private final Parts.Rows<CollateralLine> collateral;
    private final Parts.Rows<Reject> rejects;
    private int groupsRead;
    private long groupsWritten;
    private long rejected;
    private long trades;
    private BigDecimal value = BigDecimal.ZERO;
    private boolean overflowed;

    MarginWork(Run run, PartitionContext partition, List<Checkpoint> valued) throws IOException {
        Inputs inputs = run.inputs();
        Share share = Share.of(partition.index(), partition.count());

        this.run = run;
        this.groups = Groups.of(run, valued, share);
        this.calculator =
                new MarginCalculator(inputs.book(), inputs.market(), Checkpoint.holdsOf(valued), inputs.warnings());
        this.parts = new Parts(run.staging(), PartitionedStep.nameOf(MarginStep.NAME, partition.index()));
        this.exposures = parts.of(Exposures.TABLE);
        this.instructions = parts.of(Instructions.TABLE);
        this.collateral = parts.of(Collateral.TABLE);
        this.rejects = parts.of(Rejects.TABLE);
    }

    /**
     * The groups that have trades, and those of this share that only the margin tables name. As many as a person might
     * read are sorted. More stay in the order of {@code sums}, since sorting would take as long as their margin does.
     */
    static List<Map.Entry<GroupKey, GroupSums>> inOrder(Map<GroupKey, GroupSums> sums, Share share, Inputs inputs) {
        inputs.book().groups().stream()
                .filter(key -> share.holds(key) && !sums.containsKey(key))
                .sorted()
                .forEach(key -> sums.put(key, new GroupSums()));
        List<Map.Entry<GroupKey, GroupSums>> groups = new ArrayList<>(sums.entrySet());
        if (groups.size() <= MOST_GROUPS_SORTED) {
            groups.sort(Map.Entry.comparingByKey());
        }
        return groups;
    }

    @Override
    public @Nullable List<Map.Entry<GroupKey, GroupSums>> read() {
        int from = groupsRead;
        groupsRead += Math.min(run.chunkSize(), groups.size() - from);
        return from == groupsRead ? null : groups.subList(from, groupsRead);
    }

    @Override
    public List<GroupResult> process(List<Map.Entry<GroupKey, GroupSums>> chunk) {
        List<GroupResult> results = new ArrayList<>(chunk.size());
        for (Map.Entry<GroupKey, GroupSums> group : chunk) {
            GroupResult result =
                    calculator.calculate(group.getKey(), group.getValue()).orElse(null);
            if (result != null) {
                results.add(result);
                count(group.getValue(), result.exposure());
            }
        }
        return results;
    }

    private void count(GroupSums sums, Exposure exposure) {
        trades += exposure.tradeCount();
        value = value.add(
                BigDecimal.valueOf(sums.value(), exposure.baseCurrency().minorDigits()));
        overflowed |= sums.overflowed();
    }

    @Override
    public void write(List<GroupResult> chunk) throws IOException {
        for (GroupResult result : chunk) {
            exposures.write(result.exposure());
            instructions.writeAll(result.instructions());
            collateral.writeAll(result.collateral());
            rejects.writeAll(result.rejects());
            result.rejects().forEach(run.rejects()::met);
            calls.add(result.exposure());
            rejected += result.rejects().size();
        }
        groupsWritten += chunk.size();
    }

    @Override
    public double done() {
        return groups.isEmpty() ? 1 : (double) groupsRead / groups.size();
    }

    @Override
    public Checkpoint finish() throws IOException {
        return new Checkpoint(
                parts.finish(),
                new Totals(groupsRead, rejected, groupsWritten, trades, value, overflowed),
                calls,
                run.inputs().warnings().kept());
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
