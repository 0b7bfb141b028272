package io.margrave.report.agreement;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Reject;
import io.margrave.collateral.Dispute;
import io.margrave.collateral.LedgerEntry;
import io.margrave.control.CheckedGroup;
import io.margrave.csa.CreditSupport;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One agreement's results for a date, and nothing of any other's.
 *
 * @param groups in order of id
 */
public record AgreementDay(Agreement agreement, LocalDate date, List<Group> groups) {

    /** A group's result, and the trades behind it. */
    public record Group(GroupResult result, TradeValues trades) {
        public String id() {
            return result.exposure().key().groupId();
        }
    }

    /** An agreement's day with what is for our eyes only: the rejects that may hold it, its ledger and its controls. */
    public record WithRejects(
            AgreementDay day,
            List<Reject> rejects,
            List<LedgerEntry> movements,
            List<Dispute> disputes,
            List<CheckedGroup> checked) {
        public boolean isUnderReview() {
            return day.groups.stream().anyMatch(group -> group.result.exposure().status() == Status.REVIEW);
        }
    }

    /** Sorts groups into their agreements, in order of id. */
    public static List<AgreementDay> of(
            Agreements agreements, LocalDate date, List<GroupResult> results, Map<GroupKey, TradeValues> trades) {
        Map<String, List<Group>> byAgreement = new TreeMap<>();
        for (GroupResult result : results) {
            GroupKey key = result.exposure().key();
            byAgreement
                    .computeIfAbsent(key.agreementId(), unused -> new ArrayList<>())
                    .add(new Group(result, trades.getOrDefault(key, new TradeValues(TradeValues.LISTED))));
        }
        List<AgreementDay> days = new ArrayList<>();
        byAgreement.forEach((id, groups) -> {
            groups.sort(Comparator.comparing(Group::id));
            days.add(new AgreementDay(Objects.requireNonNull(agreements.find(id)), date, groups));
        });
        return days;
    }

    public boolean isHeld() {
        return groups.stream().anyMatch(group -> group.result().statement() == null);
    }

    /** Null unless they have called for something, and the group is not under review. */
    public static @Nullable Reply replyOf(GroupResult result) {
        Reply reply = result.statement() == null ? null : result.statement().reply();
        return reply == null || reply.call().amount().isZero() ? null : reply;
    }

    /** The amounts called, ours first and positive. Under a Credit Support Annex both parties may have to transfer. */
    public static List<Money> callsOf(Statement statement) {
        Money call = statement.call().amount();
        Status status = statement.call().status();
        Money toUs = (status == Status.CALL || status == Status.RETURN_ALL)
                        && statement.basis() instanceof CreditSupport support
                ? support.transferBy(Party.THEM)
                : call;
        return Stream.of(toUs, call.minus(toUs))
                .filter(amount -> !amount.isZero())
                .toList();
    }

    public boolean hasReplies() {
        return groups.stream().anyMatch(group -> replyOf(group.result()) != null);
    }

    /** Whether there is a call, or anything else to transfer. */
    public boolean hasTransfers() {
        return groups.stream()
                .anyMatch(group -> group.result().exposure().dueDate() != null
                        || !group.result().instructions().isEmpty());
    }
}
