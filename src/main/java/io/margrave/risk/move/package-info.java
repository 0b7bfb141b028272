/** The ways in which the market may move: scenarios, and the factors to which sensitivities are taken. */
@NullMarked
package io.margrave.risk.move;

import org.jspecify.annotations.NullMarked;
