/**
 * The Margin Maintenance Annex (MA): groups, Net Exposure, the call and its composition. Start at {@link
 * io.margrave.margin.MarginCalculator}, which reads in the order of the annex.
 */
@NullMarked
package io.margrave.margin;

import org.jspecify.annotations.NullMarked;
