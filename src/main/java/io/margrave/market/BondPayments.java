package io.margrave.market;

import io.margrave.basics.Days;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** What a buyer of a bond is still to get, which ties its price to its currency's curve. */
final class BondPayments {
    static final BondPayments NONE = new BondPayments(new int[0], new double[0]);

    private final int[] days;
    private final double[] amounts;

    private BondPayments(int[] days, double[] amounts) {
        this.days = days;
        this.amounts = amounts;
    }

    /** None for a share, or for a bond whose terms do not give its payments. */
    static BondPayments of(Security security, LocalDate today) {
        LocalDate maturity = security.maturityDate();
        if (security.kind() != Security.Kind.BOND
                || !security.hasCouponTerms()
                || maturity == null
                || !maturity.isAfter(today)) {
            return NONE;
        }
        Map<LocalDate, Double> due = new TreeMap<>(Map.of(maturity, 100d));
        for (Coupon.Due coupon : security.couponsAfter(today)) {
            if (coupon.exDate().isAfter(today)) {
                due.merge(coupon.date(), coupon.perHundred().toDouble(), Double::sum);
            }
        }
        return new BondPayments(
                due.keySet().stream().mapToInt(Days::of).toArray(),
                due.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Their present value on one curve over that on another. */
    double ratio(Curve above, Curve below) {
        return days.length == 0 ? 1 : presentValue(above) / presentValue(below);
    }

    private double presentValue(Curve curve) {
        double value = 0;
        for (int i = 0; i < days.length; i++) {
            value += amounts[i] * curve.uncached(days[i]);
        }
        return value;
    }
}
