package io.margrave.collateral;

import io.margrave.margin.Distribution;
import io.margrave.margin.GroupKey;

/** A coupon on Margin Securities that is not yet instructed. It is known from its ex-date, and owed from its own. */
public record OwedCoupon(GroupKey key, Distribution distribution) {}
