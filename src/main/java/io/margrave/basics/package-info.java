/** Money, exact arithmetic, calendars, day counts and schedules. */
@NullMarked
package io.margrave.basics;

import org.jspecify.annotations.NullMarked;
