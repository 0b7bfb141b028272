package io.margrave.engine;

import io.margrave.basics.code.MarketCode;
import io.margrave.engine.spill.PartialSums;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.engine.spill.TradeIds;
import io.margrave.input.table.cell.Words;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Holds;
import io.margrave.margin.MarginCalculator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The whole book after its ranges are valued. It is taken a share at a time, so that it need not fit in memory. */
public final class ValuedBook {
    private static final int IDS_AT_A_TIME = 250_000;
    private static final int GROUPS_AT_A_TIME = 50_000;
    private static final int MOST_GROUPS_SORTED = 10_000;

    /** A group, with the sums of all its trades. */
    public record SummedGroup(GroupKey key, GroupSums sums) {}

    /** Hears of each group's result. */
    public interface GroupSink {
        void accept(GroupResult result) throws IOException;
    }

    private final Inputs inputs;
    private final List<? extends ValuedRange> ranges;
    private final MarginCalculator calculator;

    public ValuedBook(Inputs inputs, List<? extends ValuedRange> ranges) {
        this.inputs = inputs;
        this.ranges = ranges;
        Holds holds = new Holds();
        ranges.forEach(range -> holds.addAll(range.holds()));
        this.calculator = new MarginCalculator(inputs.book(), inputs.market(), holds, inputs.warnings());
    }

    public long rowsRead() {
        return ranges.stream().mapToLong(ValuedRange::rowsRead).sum();
    }

    /** No range can know by itself that an id is not unique. Those that hold one have to be valued again. */
    public void findDuplicates(TradeIds.Finder finder) throws IOException {
        int shares = Share.countFor(rowsRead(), IDS_AT_A_TIME);
        for (int index = 0; index < shares; index++) {
            Share share = Share.of(index, shares);
            List<byte[]> ids = new ArrayList<>();
            for (ValuedRange range : ranges) {
                ids.add(range.ids(share));
            }
            warnOfStrayQuotations(share, TradeIds.findDuplicates(ids, finder));
        }
    }

    /** A quotation under a mistyped id would otherwise leave its trade to the model, unnoticed. */
    private void warnOfStrayQuotations(Share share, Predicate<String> inBook) {
        for (String id : inputs.market().quotations().currentTradeIds()) {
            if (share.holds(id) && !inBook.test(id)) {
                inputs.warnings()
                        .add(
                                MarketCode.STRAY_QUOTATION,
                                "The quotation of " + Words.quoted(id)
                                        + " is not used, as no trade has that id. Check the id.");
            }
        }
    }

    /** Into how many shares the groups are divided. A book of several ranges has at least two. */
    public int groupShares() {
        long groups = ranges.stream().mapToLong(ValuedRange::groupRecords).sum()
                + inputs.book().groups().size();
        return Math.max(Share.countFor(groups, GROUPS_AT_A_TIME), Math.min(2, ranges.size()));
    }

    /**
     * The groups of a share: those that have trades, and those that only the margin tables name. A list short enough for
     * a person to read is sorted. Sorting a longer one would take as long as its margin does.
     */
    public List<SummedGroup> groups(int index) throws IOException {
        Share share = Share.of(index, groupShares());
        Map<GroupKey, GroupSums> sums = new LinkedHashMap<>();
        for (ValuedRange range : ranges) {
            PartialSums.addUp(range.sums(share), sums);
        }
        inputs.book().groups().stream()
                .filter(key -> share.holds(key) && !sums.containsKey(key))
                .sorted()
                .forEach(key -> sums.put(key, new GroupSums()));
        List<SummedGroup> groups = new ArrayList<>(sums.size());
        sums.forEach((key, ofGroup) -> groups.add(new SummedGroup(key, ofGroup)));
        if (groups.size() <= MOST_GROUPS_SORTED) {
            groups.sort(Comparator.comparing(SummedGroup::key));
        }
        return groups;
    }

    /** Null if the margin tables name the group, but nothing falls in it. */
    public @Nullable GroupResult call(SummedGroup group) {
        return calculator.calculate(group.key(), group.sums()).orElse(null);
    }

    public void callEach(Predicate<GroupKey> wanted, GroupSink sink) throws IOException {
        for (int share = 0, shares = groupShares(); share < shares; share++) {
            for (SummedGroup group : groups(share)) {
                GroupResult result = wanted.test(group.key()) ? call(group) : null;
                if (result != null) {
                    sink.accept(result);
                }
            }
        }
    }
}
