package io.margrave.report.day;

import io.margrave.basics.Currency;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact sum of amounts as the tables store them, in thousandths. It cannot overflow. */
public final class Sum {
    private static final int SCALE = 3;

    private long count;
    private long thousandths;
    private BigDecimal carried = BigDecimal.ZERO;

    void add(long amount) {
        count++;
        try {
            thousandths = Math.addExact(thousandths, amount);
        } catch (ArithmeticException full) {
            carried = carried.add(BigDecimal.valueOf(amount, SCALE));
        }
    }

    void addAll(Sum other) {
        long together = count + other.count;
        add(other.thousandths);
        carried = carried.add(other.carried);
        count = together;
    }

    /** How many amounts were added. */
    public long count() {
        return count;
    }

    public BigDecimal in(Currency currency) {
        return BigDecimal.valueOf(thousandths, SCALE)
                .add(carried)
                .setScale(currency.minorDigits(), RoundingMode.UNNECESSARY);
    }
}
