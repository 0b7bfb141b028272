/**
 * The Margin Maintenance Annex (MA): groups, Net Exposure, the call and its composition. Start at {@link
 * io.margrave.margin.MarginCalculator}; {@code GroupCalculation} reads in the order of the annex, and docs/contract.md
 * maps each clause to its class.
 */
@NullMarked
package io.margrave.margin;

import org.jspecify.annotations.NullMarked;
