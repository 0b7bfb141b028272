package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Reject;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that the margin step needs besides the trades and the market. Safe to share between threads. */
public final class MarginBook {
    private final Agreements agreements;
    private final LocalDateTime notice;
    private final Map<GroupKey, GroupRows> groups;
    private final List<Settlement> settlements;
    private final List<Reject> rejects;
    private final Holds holds;

    private MarginBook(Builder builder) {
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

    List<Settlement> settlements() {
        return settlements;
    }

    Builder toBuilder() {
        Builder builder = builder(agreements, notice);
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
