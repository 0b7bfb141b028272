/** The job file: what to read, for which date, and where to publish. */
@NullMarked
package io.margrave.input.job;

import org.jspecify.annotations.NullMarked;
