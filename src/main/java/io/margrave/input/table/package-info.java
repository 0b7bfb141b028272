/** The one reading layer under every table: a file in any form becomes rows with typed cells. */
@NullMarked
package io.margrave.input.table;

import org.jspecify.annotations.NullMarked;
