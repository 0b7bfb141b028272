/** Our values of an agreement's trades against the other party's. */
@NullMarked
package io.margrave.report.reconcile;

import org.jspecify.annotations.NullMarked;
