/** The files by which a partition proves its work, and hands it to the next step. Internal: not a Java API. */
@NullMarked
package io.margrave.batch.checkpoint;

import org.jspecify.annotations.NullMarked;
