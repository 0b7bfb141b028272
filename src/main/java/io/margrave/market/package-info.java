/** Fixings, exchange rates, curves, volatilities and prices: one immutable snapshot. */
@NullMarked
package io.margrave.market;

import org.jspecify.annotations.NullMarked;
