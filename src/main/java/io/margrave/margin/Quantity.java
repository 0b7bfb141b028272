package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;

/** So much of an asset with one party: a holding, or a change in one, which is negative if the asset left. */
public record Quantity(Party holder, String asset, BigDecimal quantity) {}
