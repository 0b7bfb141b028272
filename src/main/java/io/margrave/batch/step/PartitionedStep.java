package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A step whose partitions run in any order, in a thread or on a remote worker, and each end in a checkpoint. */
public interface PartitionedStep {

    /** Of {@code count} partitions, those whose work no intact checkpoint proves. */
    record Pending(int count, List<Integer> partitions) {
        static Pending of(RunContext run, String step, int count) throws IOException {
            List<Integer> pending = new ArrayList<>();
            for (int index = 0; index < count; index++) {
                if (!run.isProved(nameOf(step, index))) {
                    pending.add(index);
                }
            }
            return new Pending(count, pending);
        }
    }

    /** In the order in which they run. */
    static List<PartitionedStep> all(RunContext run) {
        return List.of(
                new ValueStep(run),
                new DuplicatesStep(run),
                new CompareStep(run),
                new MarginStep(run),
                new RiskStep(run));
    }

    static List<Checkpoint> results(RunContext run, String step, int count) throws IOException {
        List<Checkpoint> results = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            results.add(run.checkpoints().get(nameOf(step, index)));
        }
        return results;
    }

    String name();

    Pending pending() throws IOException;

    PartitionWork<?, ?> open(PartitionContext partition) throws IOException;

    /** The name of a partition's checkpoint and parts, such as {@code value-00003}. */
    static String nameOf(String step, int partition) {
        String number = Integer.toString(partition);
        return step + "-" + "0".repeat(Math.max(0, 5 - number.length())) + number;
    }
}
