/** What was agreed: a sealed family of records. */
@NullMarked
package io.margrave.trade;

import org.jspecify.annotations.NullMarked;
