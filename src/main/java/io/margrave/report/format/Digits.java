package io.margrave.report.format;

import io.margrave.basics.Real;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Cuts the figures that the calculation does not round to a length at which a reader can still redo it. */
public final class Digits {
    private static final int OF_A_FACTOR = 12;
    private static final int OF_AN_AMOUNT = 4;
    private static final double LARGEST_FACTOR = 1000;

    private Digits() {}

    public static BigDecimal of(Real figure) {
        int places = Math.abs(figure.toDouble()) < LARGEST_FACTOR ? OF_A_FACTOR : OF_AN_AMOUNT;
        return figure.toDecimal(places, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** With all its places, so that a column of them lines up. */
    public static BigDecimal ofFactor(Real factor) {
        return factor.toDecimal(OF_A_FACTOR, RoundingMode.HALF_UP);
    }

    public static BigDecimal ofAmount(Real amount) {
        return amount.toDecimal(OF_AN_AMOUNT, RoundingMode.HALF_UP);
    }
}
