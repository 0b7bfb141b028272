/** Numbers, dates and words as people write them. */
@NullMarked
package io.margrave.input.table.cell;

import org.jspecify.annotations.NullMarked;
