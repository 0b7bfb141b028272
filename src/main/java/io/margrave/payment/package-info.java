/** What the contract says is paid. */
@NullMarked
package io.margrave.payment;

import org.jspecify.annotations.NullMarked;
