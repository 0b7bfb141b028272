package io.margrave.batch.step;

import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.step.Step;

/** Decides where a step's partitions run: in this process's threads, or on remote workers. */
public interface PartitionHandlers {
    PartitionHandler of(Step partition);
}
