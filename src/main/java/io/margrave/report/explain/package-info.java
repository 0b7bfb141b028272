/** A trade's or an agreement's calculation, line by line. */
@NullMarked
package io.margrave.report.explain;

import org.jspecify.annotations.NullMarked;
