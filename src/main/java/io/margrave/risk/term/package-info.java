/** A trade as a sum of terms, each a weight times a factor, and how factors move over many scenarios at once. */
@NullMarked
package io.margrave.risk.term;

import org.jspecify.annotations.NullMarked;
