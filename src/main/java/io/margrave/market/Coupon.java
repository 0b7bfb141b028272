package io.margrave.market;

import io.margrave.basics.DayCount;
import io.margrave.basics.Real;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond's fixed coupon. {@link Security#couponsAfter} gives its payments.
 *
 * @param rate a year, as a fraction
 * @param months between coupons; positive
 * @param dayCount null for Actual/Actual ICMA, the bond market's own
 */
public record Coupon(BigDecimal rate, int months, @Nullable DayCount dayCount, Dates dates) {

    /**
     * What a bond's maturity does not say about its coupon dates.
     *
     * @param first the first coupon date, which anchors the cycle
     * @param penultimate the last coupon date before maturity, which makes a long last period possible
     * @param exCouponDays a buyer does not get a coupon that is this many calendar days away, or fewer
     */
    public record Dates(@Nullable LocalDate first, @Nullable LocalDate penultimate, int exCouponDays) {
        public static final Dates FROM_MATURITY = new Dates(null, null, 0);
    }

    /**
     * One coupon, without the principal.
     *
     * @param date not moved to a Business Day
     * @param exDate the first day on which a buyer does not get it
     * @param perHundred of nominal, unrounded
     */
    public record Due(LocalDate date, LocalDate exDate, Real perHundred) {}

    public Coupon(BigDecimal rate, int months, @Nullable DayCount dayCount) {
        this(rate, months, dayCount, Dates.FROM_MATURITY);
    }

    /** Whether the first and the penultimate date, where both are given, are whole periods apart. */
    public boolean keepsToOneCycle(LocalDate maturity) {
        return dates.penultimate == null || CouponCycle.of(this, maturity).includes(dates.penultimate);
    }
}
