package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A bond or a share.
 *
 * @param issuerCountry in upper case
 * @param government whether a central government issued it (MA 2(5)(b))
 * @param specialEvent the special event that has befallen it, if any (MA 3(b))
 */
public record Security(
        String id,
        Kind kind,
        Currency currency,
        @Nullable String issuerCountry,
        boolean government,
        @Nullable LocalDate issueDate,
        @Nullable LocalDate maturityDate,
        @Nullable Coupon coupon,
        @Nullable String specialEvent) {

    /** A bond is counted by nominal and priced per 100; a share is counted and priced by the piece. */
    public enum Kind {
        BOND,
        EQUITY
    }

    /** Whether its coupons are known, if only to be none. */
    public boolean hasCouponTerms() {
        return coupon != null && (maturityDate != null || coupon.rate().signum() == 0);
    }

    /** The coupons that fall after this day, in order. Refuses a security without {@link #hasCouponTerms terms}. */
    public List<Coupon.Due> couponsAfter(LocalDate day) {
        return schedule().map(schedule -> schedule.after(day)).orElse(List.of());
    }

    /** Per 100 of nominal. */
    Real accrued(LocalDate day) {
        return schedule().map(schedule -> schedule.accrued(day)).orElse(Real.ZERO);
    }

    /** Empty for a zero coupon. */
    private Optional<CouponSchedule> schedule() {
        if (coupon != null && coupon.rate().signum() == 0) {
            return Optional.empty();
        }
        if (coupon == null || maturityDate == null) {
            throw new Refusal(
                    MarketCode.MISSING_ACCRUED,
                    "The accrued interest of " + id + " is unknown. Give accrued in prices, or coupon,"
                            + " coupon_frequency, day_count and maturity_date in securities.");
        }
        return Optional.of(new CouponSchedule(this, coupon, maturityDate));
    }
}
