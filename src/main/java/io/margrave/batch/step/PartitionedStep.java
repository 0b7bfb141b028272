package io.margrave.batch.step;

import io.margrave.batch.repository.PartitionContext;
import java.io.IOException;
import java.util.List;

/** A step whose partitions run in any order, in a thread or on a remote worker, and each end in a checkpoint. */
public interface PartitionedStep {

    /** Of {@code count} partitions, those whose work no intact checkpoint proves. */
    record Pending(int count, List<Integer> partitions) {}

    String name();

    Pending pending() throws IOException;

    PartitionWork<?, ?> open(PartitionContext partition) throws IOException;

    /** The name of a partition's checkpoint and parts, such as {@code value-00003}. */
    static String nameOf(String step, int partition) {
        String number = Integer.toString(partition);
        return step + "-" + "0".repeat(Math.max(0, 5 - number.length())) + number;
    }
}
