package io.margrave.report.explain;

import io.margrave.basics.Reject;
import io.margrave.collateral.Dispute;
import io.margrave.collateral.LedgerEntry;
import io.margrave.control.CheckedGroup;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Hold;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.agreement.TradeValues.TradeValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Listens to the pipeline for a few agreements. Rows of the others are not valued. */
final class AgreementInquiry {
    private final Inputs inputs;
    private final Map<String, Agreement> wanted = new LinkedHashMap<>();
    private final @Nullable String groupId;
    private final int limit;

    /** What one range holds of the wanted agreements. */
    private final class Gathered implements Pipeline.TradeSink {
        final Map<GroupKey, TradeValues> trades = new HashMap<>();
        final List<Rejected> rejected = new ArrayList<>();

        @Override
        public void accept(Row row, Outcome outcome) {
            if (outcome instanceof Valued valued && isWanted(valued.group())) {
                trades.computeIfAbsent(valued.group(), unused -> new TradeValues(limit))
                        .add(TradeValue.of(valued.valuation()));
            } else if (outcome instanceof Rejected reject
                    && rejected.size() < limit
                    && wanted.keySet().stream().anyMatch(agreement -> holds(reject.hold(), agreement))) {
                rejected.add(reject);
            }
        }
    }

    AgreementInquiry(Inputs inputs, List<Agreement> agreements, @Nullable String groupId, int limit) {
        this.inputs = inputs;
        this.groupId = groupId;
        this.limit = limit;

        agreements.forEach(agreement -> wanted.put(agreement.id(), agreement));
    }

    List<AgreementDay.WithRejects> run() throws IOException {
        Pipeline.InMemory<Gathered> valued = Pipeline.of(
                        inputs, row -> !isAnothers(row.peek(TradeColumns.AGREEMENT_ID)))
                .valueInMemory(Gathered::new);
        List<Gathered> ranges = valued.sinks();
        List<GroupResult> results = new ArrayList<>();
        List<CheckedGroup> checked = new ArrayList<>();
        valued.book().callEach(this::isWanted, checked::add);
        checked.stream().flatMap(group -> Stream.ofNullable(group.result())).forEach(results::add);
        Map<GroupKey, TradeValues> trades = new HashMap<>();
        for (Gathered range : ranges) {
            range.trades.forEach((key, values) -> trades.merge(key, values, TradeValues::addAll));
        }
        Map<String, AgreementDay> days = new HashMap<>();
        AgreementDay.of(inputs.book().agreements(), inputs.market().date(), results, trades)
                .forEach(day -> days.put(day.agreement().id(), day));
        List<AgreementDay.WithRejects> found = new ArrayList<>();
        for (Agreement agreement : wanted.values()) {
            AgreementDay day = days.getOrDefault(
                    agreement.id(), new AgreementDay(agreement, inputs.market().date(), List.of()));
            List<LedgerEntry> movements = inputs.carryover().movements().stream()
                    .filter(entry -> entry.key().agreementId().equals(agreement.id()) && isWanted(entry.key()))
                    .toList();
            List<Dispute> disputes = day.groups().stream()
                    .flatMap(group -> inputs.carryover().disputes().of(group.result()).stream())
                    .toList();
            found.add(new AgreementDay.WithRejects(
                    day,
                    rejectsOf(day, ranges),
                    movements,
                    disputes,
                    checked.stream()
                            .filter(group -> group.key().agreementId().equals(agreement.id()))
                            .toList()));
        }
        return found;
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

    /** Of the margin tables, of the margin step and of the trades. */
    private List<Reject> rejectsOf(AgreementDay day, List<Gathered> ranges) {
        String id = day.agreement().id();
        List<Reject> rejects = new ArrayList<>();
        for (Reject reject : inputs.book().rejects()) {
            String named = reject.agreementId();
            if (named == null || named.equals(id) || inputs.book().agreements().find(named) == null) {
                rejects.add(reject);
            }
        }
        day.groups().forEach(group -> rejects.addAll(group.result().rejects()));
        for (Gathered range : ranges) {
            range.rejected.stream()
                    .filter(rejected -> holds(rejected.hold(), id))
                    .forEach(rejected -> rejects.add(rejected.reject()));
        }
        return rejects.subList(0, Math.min(limit, rejects.size()));
    }
}
