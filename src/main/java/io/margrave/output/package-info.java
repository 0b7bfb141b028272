/** What every stored file has: a fingerprint, and the version that wrote it. Internal: not a Java API. */
@NullMarked
package io.margrave.output;

import org.jspecify.annotations.NullMarked;
