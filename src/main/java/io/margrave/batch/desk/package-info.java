/** What people do between runs: record news, abandon a date, and remove old ones. */
@NullMarked
package io.margrave.batch.desk;

import org.jspecify.annotations.NullMarked;
