package io.margrave.collateral;

import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding.Change;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One party's holding of one asset.
 *
 * @param valuationPercentage absent unless the opening balance gave it one of its own
 * @param changes those of the month and of the days of unpaid interest, after one that stands for all before them
 * @param from for cash, the first day of the running period of interest; for a bond, the day after which coupons are
 *     not yet booked
 * @param broughtForward interest for the days before that period, less all that was paid
 * @param paidThrough the last day of a payment of interest that has not yet closed its period
 */
public record MarginAccount(
        GroupKey key,
        Party holder,
        String asset,
        @Nullable BigDecimal valuationPercentage,
        List<Change> changes,
        LocalDate from,
        BigDecimal broughtForward,
        @Nullable LocalDate paidThrough) {
    static MarginAccount empty(GroupKey key, Party holder, String asset, LocalDate from) {
        return new MarginAccount(key, holder, asset, null, List.of(), from, BigDecimal.ZERO, null);
    }

    public BigDecimal quantity() {
        return quantityOn(LocalDate.MAX);
    }

    /** At the end of the day. */
    BigDecimal quantityOn(LocalDate day) {
        return changes.stream()
                .filter(change -> !change.date().isAfter(day))
                .map(Change::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    MarginAccount with(Change change) {
        return withChanges(Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    MarginAccount withInterest(LocalDate newFrom, BigDecimal added, @Nullable LocalDate newPaidThrough) {
        return new MarginAccount(
                key, holder, asset, valuationPercentage, changes, newFrom, broughtForward.add(added), newPaidThrough);
    }

    /** With one change for all that came before the day. */
    MarginAccount summedBefore(LocalDate day) {
        LocalDate eve = day.minusDays(1);
        if (changes.stream().allMatch(change -> change.date().isAfter(eve))) {
            return this;
        }
        return withChanges(Stream.concat(
                        Stream.of(new Change(eve, quantityOn(eve))),
                        changes.stream().filter(change -> change.date().isAfter(eve)))
                .toList());
    }

    private MarginAccount withChanges(List<Change> others) {
        return new MarginAccount(key, holder, asset, valuationPercentage, others, from, broughtForward, paidThrough);
    }
}
