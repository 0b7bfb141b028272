/** Central banks' files as they are downloaded, turned into rows of {@code fixings} and {@code fx-rates}. */
@NullMarked
package io.margrave.input.publisher;

import org.jspecify.annotations.NullMarked;
