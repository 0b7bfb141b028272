/** Today's book against the previous date's, a share at a time. Internal: not a Java API. */
@NullMarked
package io.margrave.engine.compare;

import org.jspecify.annotations.NullMarked;
