/** The job's steps, which give the engine's results to parts and checkpoints. Internal: not a Java API. */
@NullMarked
package io.margrave.batch.step;

import org.jspecify.annotations.NullMarked;
