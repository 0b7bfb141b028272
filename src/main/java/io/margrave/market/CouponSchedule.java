package io.margrave.market;

import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bond's coupon periods, from which both its payments and its accrued interest follow. Amounts are per 100. */
final class CouponSchedule {
    private final Security bond;
    private final Coupon coupon;
    private final LocalDate maturity;
    private final CouponCycle cycle;

    CouponSchedule(Security bond, Coupon coupon, LocalDate maturity) {
        this.bond = bond;
        this.coupon = coupon;
        this.maturity = maturity;
        this.cycle = CouponCycle.of(coupon, maturity);
    }

    List<Coupon.Due> after(LocalDate day) {
        List<Coupon.Due> coupons = new ArrayList<>();
        LocalDate within = latest(day, bond.issueDate());
        while (within.isBefore(maturity)) {
            LocalDate end = endOfPeriod(within);
            coupons.add(new Coupon.Due(end, exDate(end), interest(startOfPeriod(within), end)));
            within = end;
        }
        return coupons;
    }

    /** Less any coupon that a buyer would not get, which makes it negative. */
    Real accrued(LocalDate today) {
        if (!today.isBefore(maturity) || latest(today, bond.issueDate()).isAfter(today)) {
            return Real.ZERO;
        }
        Real accrued = interest(startOfPeriod(today), today);
        LocalDate within = today;
        while (within.isBefore(maturity) && !today.isBefore(exDate(endOfPeriod(within)))) {
            accrued = accrued.minus(interest(startOfPeriod(within), endOfPeriod(within)));
            within = endOfPeriod(within);
        }
        return accrued;
    }

    private LocalDate exDate(LocalDate couponDate) {
        return couponDate.minusDays(coupon.dates().exCouponDays());
    }

    private LocalDate startOfPeriod(LocalDate day) {
        LocalDate first = coupon.dates().first();
        LocalDate penultimate = coupon.dates().penultimate();
        LocalDate issue = bond.issueDate();
        if (first != null && day.isBefore(first)) {
            if (issue == null) {
                throw new Refusal(
                        MarketCode.MISSING_ACCRUED,
                        "The first coupon period of " + bond.id() + " has no start. Give issue_date in securities.");
            }
            return issue;
        }
        return penultimate != null && !day.isBefore(penultimate)
                ? penultimate
                : latest(cycle.date(cycle.numberAt(day)), issue);
    }

    private LocalDate endOfPeriod(LocalDate day) {
        LocalDate penultimate = coupon.dates().penultimate();
        LocalDate next =
                latest(cycle.date(cycle.numberAt(day) + 1), coupon.dates().first());
        return next.isAfter(penultimate != null ? penultimate : maturity) ? maturity : next;
    }

    private Real interest(LocalDate from, LocalDate to) {
        return Real.of(coupon.rate()).times(years(from, to)).times(100);
    }

    private Real years(LocalDate from, LocalDate to) {
        DayCount dayCount = coupon.dayCount();
        if (dayCount == null || dayCount == DayCount.ACTUAL_ACTUAL_ICMA) {
            return icmaYears(from, to);
        }
        if (dayCount == DayCount.THIRTY_E_360_ISDA && to.equals(maturity)) {
            // February is not lengthened at maturity.
            int added = to.getDayOfMonth() == to.lengthOfMonth() ? Math.max(0, 30 - to.getDayOfMonth()) : 0;
            return dayCount.fraction(from, to).minus(Real.ratio(added, 360));
        }
        return dayCount.fraction(from, to);
    }

    /** ICMA Rule 251: the days in each period of the cycle count against that period's own length. */
    private Real icmaYears(LocalDate from, LocalDate to) {
        Real years = Real.ZERO;
        for (long number = cycle.numberAt(from); cycle.date(number).isBefore(to); number++) {
            int start = Days.of(cycle.date(number));
            int end = Days.of(cycle.date(number + 1));
            long days = (long) Math.min(end, Days.of(to)) - Math.max(start, Days.of(from));
            years = years.plus(Real.ratio(days * coupon.months(), 12L * (end - start)));
        }
        return years;
    }

    private static LocalDate latest(LocalDate day, @Nullable LocalDate other) {
        return other != null && other.isAfter(day) ? other : day;
    }
}
