package io.margrave.collateral;

import io.margrave.margin.GroupKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a date hands to the next besides its own instructions and disputes. It is settled before any group is
 * calculated, so it is whole whatever their statuses.
 *
 * @param forgottenThrough the latest date of a settlement that has left the journal
 * @param ledger absent under plain carry-forward
 */
public record CarriedState(
        List<CarriedCall> calls,
        List<SettlementJournal.Entry> journal,
        @Nullable LocalDate forgottenThrough,
        @Nullable LedgerState ledger) {
    public static final CarriedState NONE = new CarriedState(List.of(), List.of(), null, null);

    /**
     * The ledger's part.
     *
     * @param openingDigest of the files of the opening balance
     * @param couponsSince the day after which this date looked for the coupons of repos and loans
     * @param couponsHeldUp that day for the groups that have not been instructed since an earlier one
     */
    public record LedgerState(
            LocalDate from,
            String openingDigest,
            List<MarginAccount> positions,
            List<OwedCoupon> coupons,
            LocalDate couponsSince,
            Map<GroupKey, LocalDate> couponsHeldUp) {
        LocalDate couponsSince(GroupKey key) {
            return couponsHeldUp.getOrDefault(key, couponsSince);
        }
    }
}
