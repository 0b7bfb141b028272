package io.margrave.output.parquet;

import java.math.BigDecimal;

/** An exact sum of thousandths, which may outgrow a long. */
public final class ControlTotal {
    private BigDecimal carried = BigDecimal.ZERO;
    private long running;

    void add(long thousandths) {
        running += thousandths;
        // An amount is below 2^60, so the next one cannot overflow.
        if (Math.abs(running) > Long.MAX_VALUE / 2) {
            carried = value();
            running = 0;
        }
    }

    public BigDecimal value() {
        return carried.add(BigDecimal.valueOf(running, ColumnType.MONEY_SCALE));
    }
}
