/** What a run keeps beside its output: the job repository, the lock and the log. Internal: not a Java API. */
@NullMarked
package io.margrave.batch.repository;

import org.jspecify.annotations.NullMarked;
