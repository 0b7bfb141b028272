/** Files in: the job file, the reading layer, and a loader for each table. */
@NullMarked
package io.margrave.input;

import org.jspecify.annotations.NullMarked;
