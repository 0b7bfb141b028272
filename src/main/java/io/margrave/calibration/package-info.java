/** Curves from market quotes. Nothing here is loaded unless a job has quotes. Internal: not a Java API. */
@NullMarked
package io.margrave.calibration;

import org.jspecify.annotations.NullMarked;
