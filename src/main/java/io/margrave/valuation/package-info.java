/** What a trade is worth on the valuation date. */
@NullMarked
package io.margrave.valuation;

import org.jspecify.annotations.NullMarked;
