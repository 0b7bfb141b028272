/** SQL that defines the output tables in a warehouse, over the published folders. */
@NullMarked
package io.margrave.output.warehouse;

import org.jspecify.annotations.NullMarked;
