/** Publishers' files as they are downloaded, turned into rows of {@code fixings} and {@code fx-rates}. Internal: not a Java API. */
@NullMarked
package io.margrave.input.publisher;

import org.jspecify.annotations.NullMarked;
