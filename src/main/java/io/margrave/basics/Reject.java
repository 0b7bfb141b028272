package io.margrave.basics;

import org.jspecify.annotations.Nullable;

/** A row that the run could not use. It holds the groups to which it may belong. */
public record Reject(Problem problem, @Nullable String tradeId, @Nullable String agreementId) {}
