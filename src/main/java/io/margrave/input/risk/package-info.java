/** Loads the scenarios that a job asks for. */
@NullMarked
package io.margrave.input.risk;

import org.jspecify.annotations.NullMarked;
