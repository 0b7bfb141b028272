/** Payments under the foreign exchange supplement. */
@NullMarked
package io.margrave.payment.fx;

import org.jspecify.annotations.NullMarked;
