package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Reject;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All that the margin step needs besides the trades and the market. Safe to share between threads. */
public final class MarginBook {
    private final Agreements agreements;
    private final LocalDateTime notice;
    private final Map<GroupKey, GroupRows> groups;
    private final List<Settlement> settlements;
    private final List<Reject> rejects;
    private final Holds holds;
    private final Map<String, Map<GroupKey, List<Quantity>>> custody;

    private MarginBook(Builder builder) {
        custody = builder.custody;
        agreements = builder.agreements;
        notice = builder.notice;
        groups = builder.groups;
        settlements = List.copyOf(builder.settlements);
        rejects = List.copyOf(builder.rejects);
        holds = builder.holds;
    }

    /** Starts a book whose notices reach the other party at this time in Prague (MA 2(2)). */
    public static Builder builder(Agreements agreements, LocalDateTime notice) {
        return new Builder(agreements, notice);
    }

    public Agreements agreements() {
        return agreements;
    }

    /** The groups that the margin tables name. Each is to be calculated, whether or not it has trades. */
    public Set<GroupKey> groups() {
        return Collections.unmodifiableSet(groups.keySet());
    }

    /** The rows of the margin tables that could not be used. The book already holds their groups. */
    public List<Reject> rejects() {
        return rejects;
    }

    LocalDateTime notice() {
        return notice;
    }

    GroupRows rowsOf(GroupKey key) {
        return groups.getOrDefault(key, GroupRows.NONE);
    }

    /** What the group's parties hold today, by holder and asset, whether or not it can be valued. */
    public List<Quantity> holdings(GroupKey key) {
        return rowsOf(key).holdings.stream()
                .map(held -> new Quantity(held.holder(), held.asset().name(), held.quantityHeld()))
                .toList();
    }

    /** Today's statement of the custodian. Absent if it has no row of the agreement; a group that it omits holds nothing. */
    public Optional<List<Quantity>> custody(GroupKey key) {
        return Optional.ofNullable(custody.get(key.agreementId()))
                .map(ofAgreement -> ofAgreement.getOrDefault(key, List.of()));
    }

    /** The calls that are made and not yet met. */
    public List<PendingCall> pending(GroupKey key) {
        return Collections.unmodifiableList(rowsOf(key).pending);
    }

    /** For each agreement that has any, the transfers of theirs that were due before the date and have not come. */
    public Map<String, List<PendingCall>> overdueFromThem(LocalDate date) {
        Map<String, List<PendingCall>> overdue = new HashMap<>();
        groups.forEach((key, rows) -> PendingCall.overdue(rows.pending, rows.open, date).stream()
                .filter(call -> call.provider() == Party.THEM)
                .forEach(call -> overdue.computeIfAbsent(key.agreementId(), unused -> new ArrayList<>())
                        .add(call)));
        return overdue;
    }

    public List<Settlement> settlements() {
        return settlements;
    }

    /** A copy to add to. */
    public Builder toBuilder() {
        Builder builder = builder(agreements, notice);
        builder.custody.putAll(custody);
        groups.forEach((key, rows) -> builder.groups.put(key, rows.copy()));
        builder.settlements.addAll(settlements);
        builder.rejects.addAll(rejects);
        builder.holds.addAll(holds);
        return builder;
    }

    Holds holds() {
        return holds;
    }

    /** Gathers the rows of a book, in any order. It must not be used after {@link #build()}. */
    public static final class Builder {
        private final Agreements agreements;
        private final LocalDateTime notice;
        private final Map<GroupKey, GroupRows> groups = new HashMap<>();
        private final List<Settlement> settlements = new ArrayList<>();
        private final List<Reject> rejects = new ArrayList<>();
        private final Holds holds = new Holds();

        private final Map<String, Map<GroupKey, List<Quantity>>> custody = new HashMap<>();

        private Builder(Agreements agreements, LocalDateTime notice) {
            this.agreements = agreements;
            this.notice = notice;
        }

        /** The group's terms, in place of its agreement's. */
        public Builder callTerms(GroupKey key, CallTerms terms) {
            rowsOf(key).callTerms = terms;
            return this;
        }

        /** The other party's calculation, positive when it would receive (MA 1(2)). */
        public Builder theirNetExposure(GroupKey key, Money netExposure) {
            rowsOf(key).theirNetExposure = netExposure;
            return this;
        }

        public Builder add(GroupKey key, Holding holding) {
            GroupRows rows = rowsOf(key);
            rows.holdings = GroupRows.with(rows.holdings, holding);
            return this;
        }

        public Builder add(GroupKey key, AmountDue amountDue) {
            GroupRows rows = rowsOf(key);
            rows.amountsDue = GroupRows.with(rows.amountsDue, amountDue);
            return this;
        }

        public Builder add(GroupKey key, PendingCall call) {
            GroupRows rows = rowsOf(key);
            rows.pending = GroupRows.with(rows.pending, call);
            return this;
        }

        public Builder add(GroupKey key, SubstitutionRequest request) {
            GroupRows rows = rowsOf(key);
            rows.substitutions = GroupRows.with(rows.substitutions, request);
            return this;
        }

        /** An instruction of an earlier date that is not yet settled. Add them earliest first. */
        public Builder addOpen(Instruction open) {
            GroupRows rows = rowsOf(open.key());
            rows.open = GroupRows.with(rows.open, open);
            return this;
        }

        /** It counts as an amount due, and is instructed. */
        public Builder add(GroupKey key, Distribution coupon) {
            GroupRows rows = rowsOf(key);
            rows.coupons = GroupRows.with(rows.coupons, coupon);
            return this;
        }

        public Builder theirCall(GroupKey key, Reply.TheirCall call) {
            rowsOf(key).theirCall = call;
            return this;
        }

        /** A row of the custodian's statement for today. */
        public Builder inCustody(GroupKey key, Quantity held) {
            rowsOf(key).inCustody |= held.quantity().signum() != 0;
            custody.computeIfAbsent(key.agreementId(), unused -> new HashMap<>())
                    .computeIfAbsent(key, unused -> new ArrayList<>())
                    .add(held);
            return this;
        }

        /** It takes effect through {@link CarryForward}. */
        public Builder add(Settlement settlement) {
            settlements.add(settlement);
            return this;
        }

        public Builder reject(Reject reject, Hold hold) {
            rejects.add(reject);
            holds.add(hold);
            if (hold.group() != null) {
                rowsOf(hold.group()).rejectCount++;
            }
            return this;
        }

        public MarginBook build() {
            return new MarginBook(this);
        }

        /** For reading only. */
        GroupRows peek(GroupKey key) {
            return groups.getOrDefault(key, GroupRows.NONE);
        }

        GroupRows rowsOf(GroupKey key) {
            return groups.computeIfAbsent(key, unused -> new GroupRows());
        }
    }
}
