/** How figures and users' text are set out in pages, terminals and file names. */
@NullMarked
package io.margrave.report.format;

import org.jspecify.annotations.NullMarked;
