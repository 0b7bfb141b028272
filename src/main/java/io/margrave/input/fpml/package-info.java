/** FpML 5 confirmations, turned into rows of {@code trades}. Internal: not a Java API. */
@NullMarked
package io.margrave.input.fpml;

import org.jspecify.annotations.NullMarked;
