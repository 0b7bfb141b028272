/** The end-of-day run as a Spring Batch job; start reading at {@code EndOfDayJob}. Internal: not a Java API. */
@NullMarked
package io.margrave.batch;

import org.jspecify.annotations.NullMarked;
