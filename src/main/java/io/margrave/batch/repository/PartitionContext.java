package io.margrave.batch.repository;

import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** All that the repository holds of a partition: which of how many it is. The rest follows from the inputs. */
public record PartitionContext(int index, int count) {
    private static final String INDEX = "partition";
    private static final String COUNT = "partitions";

    /** Spring Batch names a partition after its step, as in {@code value:3}. */
    public static boolean isPartition(StepExecution step) {
        return step.getStepName().contains(":");
    }

    public static PartitionContext of(StepExecution partition) {
        ExecutionContext context = partition.getExecutionContext();
        return new PartitionContext(Math.toIntExact(context.getLong(INDEX)), Math.toIntExact(context.getLong(COUNT)));
    }

    public ExecutionContext toExecutionContext() {
        ExecutionContext context = new ExecutionContext();
        context.putLong(INDEX, index);
        context.putLong(COUNT, count);
        return context;
    }
}
