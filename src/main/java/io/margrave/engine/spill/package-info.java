/** What is kept of each trade and group while the book streams past, by share. Internal: not a Java API. */
@NullMarked
package io.margrave.engine.spill;

import org.jspecify.annotations.NullMarked;
