/** The forms in which a table is saved. Each gives records of cells, and knows nothing of columns. */
@NullMarked
package io.margrave.input.table.form;

import org.jspecify.annotations.NullMarked;
