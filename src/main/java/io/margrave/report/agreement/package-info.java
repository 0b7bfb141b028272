/** One agreement's day, and the statement of its calculation (MA 2(1)). */
@NullMarked
package io.margrave.report.agreement;

import org.jspecify.annotations.NullMarked;
