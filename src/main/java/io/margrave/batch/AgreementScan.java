package io.margrave.batch;

import io.margrave.basics.Reject;
import io.margrave.batch.TradeValuer.Outcome;
import io.margrave.batch.TradeValuer.Rejected;
import io.margrave.batch.TradeValuer.Valued;
import io.margrave.batch.checkpoint.PartialSums;
import io.margrave.batch.checkpoint.Spill;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.batch.checkpoint.TradeIds;
import io.margrave.batch.checkpoint.TradeIds.Duplicate;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Hold;
import io.margrave.margin.Holds;
import io.margrave.margin.MarginCalculator;
import io.margrave.payment.Working;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.agreement.TradeValues.TradeValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The run's steps for a few agreements. Rows of the others are not valued, but their ids are kept, since a duplicate
 * anywhere in the book rejects a trade.
 */
final class AgreementScan {
    private final Inputs inputs;
    private final Map<String, Agreement> wanted = new LinkedHashMap<>();
    private final @Nullable String groupId;
    private final int limit;
    private final TradeValuer valuer;
    private final Map<String, Duplicate> duplicates = new HashMap<>();

    /** What one partition holds of the wanted agreements. */
    private static final class Gathered {
        final Tally tally = new Tally();
        final Map<GroupKey, TradeValues> trades = new HashMap<>();
        final List<Rejected> rejected = new ArrayList<>();
    }

    AgreementScan(Inputs inputs, List<Agreement> agreements, @Nullable String groupId, int limit) {
        this.inputs = inputs;
        this.groupId = groupId;
        this.limit = limit;
        this.valuer = new TradeValuer(inputs);
        agreements.forEach(agreement -> wanted.put(agreement.id(), agreement));
    }

    List<AgreementDay.WithRejects> run() throws IOException {
        List<Gathered> partitions = BookScan.run(inputs, Gathered::new, this::add);
        findDuplicates(partitions);
        if (!duplicates.isEmpty()) {
            partitions = BookScan.run(inputs, Gathered::new, this::add);
        }
        Map<GroupKey, TradeValues> trades = new HashMap<>();
        for (Gathered partition : partitions) {
            partition.trades.forEach((key, values) -> trades.merge(key, values, TradeValues::addAll));
        }
        Map<String, AgreementDay> days = new HashMap<>();
        AgreementDay.of(inputs.book().agreements(), inputs.market().date(), results(partitions), trades)
                .forEach(day -> days.put(day.agreement().id(), day));
        List<AgreementDay.WithRejects> found = new ArrayList<>();
        for (Agreement agreement : wanted.values()) {
            AgreementDay day = days.getOrDefault(
                    agreement.id(), new AgreementDay(agreement, inputs.market().date(), List.of()));
            found.add(new AgreementDay.WithRejects(day, rejectsOf(day, partitions)));
        }
        return found;
    }

    private void add(Gathered gathered, int file, Row row) throws IOException {
        String id = TradeValuer.idOf(row);
        if (isAnothers(row.peek(TradeColumns.AGREEMENT_ID))) {
            if (id != null) {
                gathered.tally.ids.add(id, file, row.line());
            }
            return;
        }
        Duplicate duplicate = duplicates.get(id);
        Outcome outcome = duplicate == null
                ? valuer.value(row, Working.NONE)
                : valuer.reject(row, Tally.refusal(duplicate, inputs));
        gathered.tally.add(outcome, file, row.line());
        if (outcome instanceof Valued valued && isWanted(valued.group())) {
            gathered.trades
                    .computeIfAbsent(valued.group(), unused -> new TradeValues(limit))
                    .add(TradeValue.of(valued.valuation()));
        } else if (outcome instanceof Rejected rejected
                && gathered.rejected.size() < limit
                && wanted.keySet().stream().anyMatch(agreement -> holds(rejected.hold(), agreement))) {
            gathered.rejected.add(rejected);
        }
    }

    /** A row of another known agreement holds none of ours, even if it is rejected. */
    private boolean isAnothers(@Nullable String agreementId) {
        return agreementId != null
                && !wanted.containsKey(agreementId)
                && inputs.book().agreements().find(agreementId) != null;
    }

    private boolean isWanted(GroupKey key) {
        return wanted.containsKey(key.agreementId()) && (groupId == null || groupId.equals(key.groupId()));
    }

    private boolean holds(Hold hold, String agreementId) {
        GroupKey group = hold.group();
        return hold.everyGroup()
                || hold.agreements().contains(agreementId)
                || (group != null && group.agreementId().equals(agreementId) && isWanted(group));
    }

    private void findDuplicates(List<Gathered> partitions) throws IOException {
        for (int bucket = 0; bucket < Spill.BUCKETS; bucket++) {
            Share share = Share.of(bucket, Spill.BUCKETS);
            TradeIds.findDuplicates(
                    partitions.stream().map(each -> each.tally.ids.read(share)).toList(),
                    (partition, row, duplicate) -> duplicates.put(duplicate.id(), duplicate));
        }
    }

    private List<GroupResult> results(List<Gathered> partitions) throws IOException {
        Share all = Share.of(0, 1);
        Map<GroupKey, GroupSums> sums = new HashMap<>();
        Holds holds = new Holds();
        for (Gathered partition : partitions) {
            PartialSums.addUp(partition.tally.sums.read(all), sums);
            holds.addAll(partition.tally.holds);
        }
        MarginCalculator calculator = new MarginCalculator(inputs.book(), inputs.market(), holds, inputs.warnings());
        List<GroupResult> results = new ArrayList<>();
        for (Map.Entry<GroupKey, GroupSums> group : MarginWork.inOrder(sums, all, inputs)) {
            if (isWanted(group.getKey())) {
                calculator.calculate(group.getKey(), group.getValue()).ifPresent(results::add);
            }
        }
        return results;
    }

    /** Of the margin tables, of the margin step and of the trades. */
    private List<Reject> rejectsOf(AgreementDay day, List<Gathered> partitions) {
        String id = day.agreement().id();
        List<Reject> rejects = new ArrayList<>();
        for (Reject reject : inputs.book().rejects()) {
            String named = reject.agreementId();
            if (named == null || named.equals(id) || inputs.book().agreements().find(named) == null) {
                rejects.add(reject);
            }
        }
        day.groups().forEach(group -> rejects.addAll(group.result().rejects()));
        for (Gathered partition : partitions) {
            partition.rejected.stream()
                    .filter(rejected -> holds(rejected.hold(), id))
                    .forEach(rejected -> rejects.add(rejected.reject()));
        }
        return rejects.subList(0, Math.min(limit, rejects.size()));
    }
}
