/** How rows become the bytes of a Parquet part, and are read back. Internal: not a Java API. */
@NullMarked
package io.margrave.output.parquet;

import org.jspecify.annotations.NullMarked;
