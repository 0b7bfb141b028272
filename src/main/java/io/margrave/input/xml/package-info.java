/** XML, read safely and a piece at a time. Internal: not a Java API. */
@NullMarked
package io.margrave.input.xml;

import org.jspecify.annotations.NullMarked;
