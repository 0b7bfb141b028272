package io.margrave.collateral;

import io.margrave.margin.EarlierCall;
import io.margrave.margin.GroupKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows of the dates before its own.
 *
 * @param first the earliest date that the output folder has
 * @param state of the previous date; or, if that has none that holds, of the latest date that has
 * @param calls made on the date of that state and since, earliest first
 * @param journal of that state and of any later ones, earliest first
 * @param uninstructed the groups that were HELD or under REVIEW on the previous date
 * @param previousHasState whether the journal says which rows the previous date had seen
 */
public record EarlierDates(
        @Nullable LocalDate first,
        @Nullable LocalDate previous,
        CarriedState state,
        List<EarlierCall> calls,
        List<SettlementJournal.Entry> journal,
        Set<GroupKey> uninstructed,
        boolean previousHasState) {
    public static final EarlierDates NONE =
            new EarlierDates(null, null, CarriedState.NONE, List.of(), List.of(), Set.of(), false);

    /** The kept calls, and then the later ones. */
    public List<CarriedCall> allCalls() {
        return Stream.concat(state.calls().stream(), calls.stream().map(CarriedCall::of))
                .toList();
    }
}
