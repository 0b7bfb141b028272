/** What the output tables hold: a class for each. Internal: not a Java API. */
@NullMarked
package io.margrave.output.table;

import org.jspecify.annotations.NullMarked;
