/** Scenarios and sensitivities. docs/risk.md has the method. Internal: not a Java API. */
@NullMarked
package io.margrave.risk;

import org.jspecify.annotations.NullMarked;
