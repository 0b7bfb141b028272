/** The tables and keys that steer the controls. Internal: not a Java API. */
@NullMarked
package io.margrave.input.control;

import org.jspecify.annotations.NullMarked;
