/** How a date appears whole, with its manifest, and is read again. Internal: not a Java API. */
@NullMarked
package io.margrave.output.publish;

import org.jspecify.annotations.NullMarked;
