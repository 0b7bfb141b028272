package io.margrave.report.day;

import java.math.BigDecimal;

/** Places amounts between the least and the greatest of them, in percent. Zero is always on it. */
public final class Scale {
    private double least;
    private double most;

    void include(BigDecimal amount) {
        least = Math.min(least, amount.doubleValue());
        most = Math.max(most, amount.doubleValue());
    }

    boolean isEmpty() {
        return most == least;
    }

    double at(BigDecimal amount) {
        return share(amount.doubleValue() - least);
    }

    /** The style that places a bar between two amounts. */
    public String bar(BigDecimal from, BigDecimal to) {
        return "left:" + at(from.min(to)) + "%;width:"
                + share(to.subtract(from).abs().doubleValue()) + "%";
    }

    /** From zero. */
    public String bar(BigDecimal amount) {
        return bar(BigDecimal.ZERO, amount);
    }

    private double share(double length) {
        return isEmpty() ? 0 : Math.round(length / (most - least) * 1000) / 10.0;
    }
}
