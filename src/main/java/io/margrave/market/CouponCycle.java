package io.margrave.market;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Stream;

/** The dates on which a bond would pay if it had no odd period, without beginning or end. Number 0 is the anchor. */
record CouponCycle(YearMonth anchor, int dayOfMonth, int months) {
    private static final int MONTH_END = 31;

    /**
     * The cycle runs through the first coupon date, or else the penultimate one, or else maturity. A month's last day
     * stands for month ends, unless another of those dates shows the day that is meant: 28 February and 30 August.
     */
    static CouponCycle of(Coupon coupon, LocalDate maturity) {
        LocalDate last = Objects.requireNonNullElse(coupon.dates().penultimate(), maturity);
        LocalDate anchor = Objects.requireNonNullElse(coupon.dates().first(), last);
        int ownDay = anchor.getDayOfMonth() == anchor.lengthOfMonth() ? MONTH_END : anchor.getDayOfMonth();
        CouponCycle own = new CouponCycle(YearMonth.from(anchor), ownDay, coupon.months());
        return Stream.of(ownDay, last.getDayOfMonth())
                .map(day -> new CouponCycle(own.anchor, day, own.months))
                .filter(cycle -> cycle.includes(anchor) && cycle.includes(last))
                .findFirst()
                .orElse(own);
    }

    LocalDate date(long number) {
        YearMonth month = anchor.plusMonths(number * months);
        return month.atDay(Math.min(dayOfMonth, month.lengthOfMonth()));
    }

    /** The number of the latest date that is not after this day. */
    long numberAt(LocalDate day) {
        long number = Math.floorDiv(anchor.until(YearMonth.from(day), ChronoUnit.MONTHS), months);
        return date(number).isAfter(day) ? number - 1 : number;
    }

    boolean includes(LocalDate day) {
        return date(numberAt(day)).equals(day);
    }
}
