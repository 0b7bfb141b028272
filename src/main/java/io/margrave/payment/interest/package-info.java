/** Payments under the interest-rate supplement. */
@NullMarked
package io.margrave.payment.interest;

import org.jspecify.annotations.NullMarked;
