/** Brings the calls that earlier dates published into today's margin step. */
@NullMarked
package io.margrave.batch.carry;

import org.jspecify.annotations.NullMarked;
