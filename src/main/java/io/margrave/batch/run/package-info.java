/** What the steps of one run share, and how the run ends. Internal: not a Java API. */
@NullMarked
package io.margrave.batch.run;

import org.jspecify.annotations.NullMarked;
