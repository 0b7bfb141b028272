package io.margrave.market;

import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond's fixed coupon, paid on dates that roll back from its maturity.
 *
 * @param rate a year, as a fraction
 * @param months between coupons; positive
 * @param dayCount null for Actual/Actual ICMA, the bond market's own
 */
public record Coupon(BigDecimal rate, int months, @Nullable DayCount dayCount) {

    /** Interest per 100 of nominal, from the last coupon date, or the issue date if that is later. */
    Real accrued(LocalDate today, @Nullable LocalDate issue, LocalDate maturity) {
        if (!today.isBefore(maturity) || (issue != null && issue.isAfter(today))) {
            return Real.ZERO;
        }
        long steps = 1;
        while (couponDate(maturity, steps).isAfter(today)) {
            steps++;
        }
        int last = Days.of(couponDate(maturity, steps));
        int next = Days.of(couponDate(maturity, steps - 1));
        int from = issue == null ? last : Math.max(last, Days.of(issue));
        Real fraction = dayCount == null
                ? Real.ratio((long) (Days.of(today) - from) * months, 12L * (next - last))
                : dayCount.fraction(from, Days.of(today));
        return Real.of(rate).times(fraction).times(100);
    }

    /** A bond that matures on a month's last day pays on month ends. */
    private LocalDate couponDate(LocalDate maturity, long stepsBack) {
        LocalDate date = maturity.minusMonths(stepsBack * months);
        return maturity.getDayOfMonth() == maturity.lengthOfMonth() ? date.withDayOfMonth(date.lengthOfMonth()) : date;
    }
}
