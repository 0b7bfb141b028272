package io.margrave.margin;

import java.math.BigDecimal;
import io.margrave.basics.Party;

/** So much of an asset with one party: a holding, or a change in one, which is negative if the asset left. */
public record Quantity(Party holder, String asset, BigDecimal quantity) {}
