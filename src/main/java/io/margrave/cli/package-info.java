/** The commands. Internal: not a Java API. */
@NullMarked
package io.margrave.cli;

import org.jspecify.annotations.NullMarked;
