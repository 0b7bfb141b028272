package io.margrave.engine;

import io.margrave.basics.code.MarketCode;
import io.margrave.control.CheckedGroup;
import io.margrave.control.GroupNotes;
import io.margrave.control.Yesterday;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.engine.compare.ShareComparison;
import io.margrave.engine.spill.PartialNotes;
import io.margrave.engine.spill.PartialSums;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.engine.spill.TradeIds;
import io.margrave.input.table.cell.Words;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Holds;
import io.margrave.margin.MarginCalculator;
import io.margrave.margin.ShiftedCalls;
import io.margrave.margin.Status;
import io.margrave.risk.GroupSensitivities;
import io.margrave.risk.MarketCauses;
import io.margrave.risk.ShareRisk;
import io.margrave.risk.term.BookFactors;
import io.margrave.risk.term.ExactSums;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole book after its ranges are valued. It is taken a share at a time, so that it need not fit in memory. */
public final class ValuedBook {
    private static final int IDS_AT_A_TIME = 250_000;
    private static final int GROUPS_AT_A_TIME = 50_000;
    private static final int TERM_BYTES_AT_A_TIME = 96 << 20;
    private static final int RESULTS_AT_A_TIME = 2_000_000;
    private static final int MOST_GROUPS_SORTED = 10_000;

    /** A group, with the sums of all its trades, what the controls noted of them, and what it was on the previous date. */
    public record SummedGroup(
            GroupKey key,
            GroupSums sums,
            @Nullable GroupNotes notes,
            Yesterday.@Nullable Group before,
            @Nullable ExactSums sensitivities) {}

    /** Hears of each group's result. */
    public interface GroupSink {
        void accept(CheckedGroup group) throws IOException;
    }

    private final Inputs inputs;
    private final List<? extends ValuedRange> ranges;
    private final MarginCalculator calculator;

    /** Before any group is called, {@code ranges} must also have the comparison of each of the {@link #tradeShares}. */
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
            warnOfStrayQuotations(share, TradeIds.findDuplicates(read(Spill.Kind.IDS, share), finder));
        }
    }

    private List<byte[]> read(Spill.Kind kind, Share share) throws IOException {
        List<byte[]> records = new ArrayList<>();
        for (ValuedRange range : ranges) {
            records.add(range.read(kind, share));
        }
        return records;
    }

    /** Into how many shares the comparison with the previous date is divided; none if there is no such date. */
    public int tradeShares() {
        ComparedDate previous = inputs.previous();
        return previous == null ? 0 : Share.countFor(Math.max(rowsRead(), previous.trades()), IDS_AT_A_TIME);
    }

    public ShareComparison comparison(int index) throws IOException {
        Share share = Share.of(index, tradeShares());
        return new ShareComparison(
                inputs.controls(), Objects.requireNonNull(inputs.previous()), share, read(Spill.Kind.REGISTER, share));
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
        return Math.max(Share.countFor(groups, GROUPS_AT_A_TIME), (int) Math.min(
                2, ranges.stream().filter(range -> range.rowsRead() > 0).count()));
    }

    /**
     * The groups of a share: those that have trades, and those that only the margin tables or the previous date name. A list short enough for
     * a person to read is sorted. Sorting a longer one would take as long as its margin does.
     */
    public List<SummedGroup> groups(int index) throws IOException {
        return groups(Share.of(index, groupShares()));
    }

    private List<SummedGroup> groups(Share share) throws IOException {
        Map<GroupKey, ExactSums> sensitivities = new HashMap<>();
        Map<GroupKey, GroupSums> sums = new LinkedHashMap<>();
        Map<GroupKey, GroupNotes> notes = new HashMap<>();
        for (ValuedRange range : ranges) {
            PartialSums.addUp(range.read(Spill.Kind.SUMS, share), sums);
            PartialNotes.addUp(range.read(Spill.Kind.NOTES, share), notes);
            GroupSensitivities.addUp(range.read(Spill.Kind.SENSITIVITIES, share), sensitivities);
        }
        Map<GroupKey, Yesterday.Group> before =
                inputs.previous() == null ? Map.of() : inputs.previous().groups(share);
        Stream.of(
                        inputs.book().groups(),
                        notes.keySet(),
                        before.keySet(),
                        inputs.controls().groupsAwaiting())
                .flatMap(Set::stream)
                .filter(key -> share.holds(key) && !sums.containsKey(key))
                .sorted()
                .forEach(key -> sums.put(key, new GroupSums()));
        List<SummedGroup> groups = new ArrayList<>(sums.size());
        sums.forEach((key, ofGroup) ->
                groups.add(new SummedGroup(key, ofGroup, notes.get(key), before.get(key), sensitivities.get(key))));
        if (groups.size() <= MOST_GROUPS_SORTED) {
            groups.sort(Comparator.comparing(SummedGroup::key));
        }
        return groups;
    }

    /** The group's call, after the controls. */
    public CheckedGroup call(SummedGroup group) {
        CheckedGroup checked =
                checked(group, calculator.calculate(group.key(), group.sums()).orElse(null));
        MarketCauses causes = inputs.marketCauses();
        return causes == null || group.sensitivities() == null
                ? checked
                : new CheckedGroup(
                        checked.key(),
                        checked.result(),
                        checked.findings(),
                        causes.divide(
                                checked.changes(),
                                group.sensitivities(),
                                group.sums().value()),
                        checked.movers());
    }

    private CheckedGroup checked(SummedGroup group, @Nullable GroupResult result) {
        GroupKey key = group.key();
        return inputs.controls().isOff()
                ? new CheckedGroup(key, result, List.of(), List.of(), List.of())
                : inputs.controls()
                        .check(
                                key,
                                result,
                                group.before(),
                                Objects.requireNonNullElseGet(group.notes(), GroupNotes::new),
                                () -> calculator.calculateAnyway(key, group.sums()));
    }

    public void callEach(Predicate<GroupKey> wanted, GroupSink sink) throws IOException {
        for (int share = 0, shares = groupShares(); share < shares; share++) {
            for (SummedGroup group : groups(share)) {
                if (wanted.test(group.key())) {
                    sink.accept(call(group));
                }
            }
        }
    }

    /** Into how many shares the risk of so many groups is divided. Refuses more groups than the scenarios allow. */
    public int riskShares(long groups) {
        inputs.risk().requireRoomFor(groups);
        int forTerms =
                Share.countFor(ranges.stream().mapToLong(ValuedRange::termBytes).sum(), TERM_BYTES_AT_A_TIME);
        int forResults = Share.countFor(groups * inputs.risk().scenarios().size(), RESULTS_AT_A_TIME);
        return Math.max(groupShares(), Math.max(forTerms, forResults));
    }

    /** What the terms of every share refer to. */
    public BookFactors factors() throws IOException {
        BookFactors.Builder factors = new BookFactors.Builder();
        for (ValuedRange range : ranges) {
            factors.add(range.read(Spill.Kind.FACTORS, Share.of(0, 1)));
        }
        return factors.build();
    }

    /** The wanted groups of a share, with their trades' terms. */
    public ShareRisk risk(Share share, Predicate<GroupKey> wanted) throws IOException {
        List<ShareRisk.Today> groups = new ArrayList<>();
        for (SummedGroup group : groups(share)) {
            GroupResult result = wanted.test(group.key())
                    ? calculator.calculate(group.key(), group.sums()).orElse(null)
                    : null;
            GroupResult published =
                    wanted.test(group.key()) ? checked(group, result).result() : null;
            if (published != null) {
                groups.add(new ShareRisk.Today(
                        result != null ? result : calculator.calculateAnyway(group.key(), group.sums()),
                        published.exposure().status() == Status.REVIEW,
                        group.sums(),
                        Objects.requireNonNullElseGet(group.sensitivities(), ExactSums::new)));
            }
        }
        ShareRisk risk = new ShareRisk(
                inputs.risk(), groups, new ShiftedCalls(inputs.book(), inputs.market()), inputs.warnings());
        for (int range = 0; range < ranges.size(); range++) {
            risk.add(range, ranges.get(range).read(Spill.Kind.TERMS, share));
        }
        return risk;
    }
}
