/** Scenarios and sensitivities, for a person to read. Internal: not a Java API. */
@NullMarked
package io.margrave.report.risk;

import org.jspecify.annotations.NullMarked;
