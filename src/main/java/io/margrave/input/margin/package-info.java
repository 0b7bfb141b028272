/** Reads the agreements and the margin tables, and finds the agreement and group of a {@code trades} row. */
@NullMarked
package io.margrave.input.margin;

import org.jspecify.annotations.NullMarked;
