package io.margrave.batch.repository;

import org.springframework.batch.core.BatchStatus;

/**
 * A partition, as its manager sees it in the repository.
 *
 * @param version grows with each sign of life from its worker
 * @param message why it failed or, while it waits, why a worker refused it; else empty
 */
public record PartitionState(long id, BatchStatus status, long version, String exitCode, String message) {}
