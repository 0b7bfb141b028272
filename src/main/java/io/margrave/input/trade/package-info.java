/** A row of the trades table, read as a trade. Internal: not a Java API. */
@NullMarked
package io.margrave.input.trade;

import org.jspecify.annotations.NullMarked;
