/** The ledger: what is carried from one date to the next, movements of Margin, coupons and disputes. */
@NullMarked
package io.margrave.collateral;

import org.jspecify.annotations.NullMarked;
