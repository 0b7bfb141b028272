package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.GroupKey;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a group's own Net Exposure from the previous date to today, cause by cause. */
record ExposureMove(List<Change> changes, List<Change> movers) {
    static final ExposureMove NONE = new ExposureMove(List.of(), List.of());

    /** A group that is absent on one date had nothing then. One that is HELD, or changed its Base Currency, has no move. */
    static ExposureMove of(GroupKey key, @Nullable Exposure before, @Nullable Exposure now, GroupNotes notes) {
        Exposure either = now != null ? now : before;
        if (either == null || !isKnown(before, either.baseCurrency()) || !isKnown(now, either.baseCurrency())) {
            return NONE;
        }
        Currency base = either.baseCurrency();
        Map<Change.Cause, Long> moves = new EnumMap<>(notes.moves);
        moves.put(Change.Cause.AMOUNTS_DUE, of(now, Figures::amountsDue) - of(before, Figures::amountsDue));
        moves.put(Change.Cause.MARGIN, of(before, Figures::marginBalance) - of(now, Figures::marginBalance));
        moves.put(Change.Cause.PENDING, of(before, Figures::pending) - of(now, Figures::pending));
        long explained = moves.values().stream().mapToLong(Long::longValue).sum();
        moves.put(
                Change.Cause.MARKET,
                of(now, Figures::ownNetExposure) - of(before, Figures::ownNetExposure) - explained);

        List<Change> changes = new ArrayList<>();
        moves.forEach((cause, amount) -> {
            if (amount != 0) {
                changes.add(new Change(key, cause, null, new Money(base, amount)));
            }
        });
        return new ExposureMove(
                changes,
                notes.movers.stream()
                        .map(mover -> new Change(key, mover.cause(), mover.tradeId(), new Money(base, mover.amount())))
                        .toList());
    }

    private static boolean isKnown(@Nullable Exposure exposure, Currency base) {
        return exposure == null
                || (exposure.figures() != null && exposure.baseCurrency().equals(base));
    }

    private static long of(@Nullable Exposure exposure, Function<Figures, Money> figure) {
        return exposure == null || exposure.figures() == null
                ? 0
                : figure.apply(exposure.figures()).minorUnits();
    }
}
