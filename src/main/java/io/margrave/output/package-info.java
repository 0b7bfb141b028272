/** The Parquet tables and the manifest: writing, publishing and reading back. */
@NullMarked
package io.margrave.output;

import org.jspecify.annotations.NullMarked;
