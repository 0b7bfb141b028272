/** Read, value, sum and call, for every command; start reading at {@code Pipeline}. Internal: not a Java API. */
@NullMarked
package io.margrave.engine;

import org.jspecify.annotations.NullMarked;
