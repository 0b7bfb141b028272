/** The run's report: a date at a glance, taken from its tables. */
@NullMarked
package io.margrave.report.day;

import org.jspecify.annotations.NullMarked;
