/** The margin notice: the page that goes to the other party. */
@NullMarked
package io.margrave.report.notice;

import org.jspecify.annotations.NullMarked;
