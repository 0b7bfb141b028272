/** The market tables, read into a {@link io.margrave.market.Market}. Internal: not a Java API. */
@NullMarked
package io.margrave.input.market;

import org.jspecify.annotations.NullMarked;
