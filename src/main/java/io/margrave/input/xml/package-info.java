/** XML, read safely and a piece at a time. */
@NullMarked
package io.margrave.input.xml;

import org.jspecify.annotations.NullMarked;
