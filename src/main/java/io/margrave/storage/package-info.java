/** The one seam for paths: local files, and Hadoop's file systems. */
@NullMarked
package io.margrave.storage;

import org.jspecify.annotations.NullMarked;
