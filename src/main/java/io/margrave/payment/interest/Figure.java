package io.margrave.payment.interest;

import io.margrave.basics.Real;

/** A rate or an unrounded amount, and whether every fixing behind it is known. */
public record Figure(Real value, boolean known) {}
