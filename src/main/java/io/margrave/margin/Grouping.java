package io.margrave.margin;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.trade.ProductType.Family;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** In respect of which Transactions the Net Exposure is determined (MA 1(1)(a) to (d)). */
public enum Grouping {
    /** (a): all of them, in the group {@code ALL}. */
    ALL,
    /** (b): groups that the parties specify, by each trade's {@code group}. */
    CUSTOM,
    /** (c): each by itself, in a group named after the trade. */
    PER_TRADE,
    /** (d), failing agreement: {@code DERIVATIVES}, {@code REPOS} and {@code LOANS}. */
    BY_TYPE;

    /** The group of a trade, or null if the part of it that decides is not known. */
    public @Nullable String ofTrade(@Nullable String tradeId, @Nullable Family family, @Nullable String group) {
        return switch (this) {
            case ALL -> ALL.name();
            case CUSTOM -> group;
            case PER_TRADE -> tradeId;
            case BY_TYPE -> family == null ? null : family.name();
        };
    }

    /** The group that a row of margin, or of anything else but a trade, names. Refuses one that cannot exist. */
    String named(@Nullable String group) {
        List<String> fixed = fixedGroups();
        if (group == null) {
            if (fixed.isEmpty()) {
                throw missingGroup();
            }
            return fixed.get(0);
        }
        String name = fixed.isEmpty() ? group : group.toUpperCase(Locale.ROOT);
        if (!allows(name)) {
            throw new Refusal(
                    MarginCode.UNKNOWN_GROUP,
                    "group",
                    "The agreement's grouping is " + this + ", which has no such group. Write "
                            + String.join(" or ", fixed) + ".");
        }
        return name;
    }

    public boolean allows(String groupId) {
        return fixedGroups().isEmpty() || fixedGroups().contains(groupId);
    }

    /** The only groups there can be, with the one that a blank means first; empty if there can be any. */
    private List<String> fixedGroups() {
        return switch (this) {
            case ALL -> List.of(ALL.name());
            case BY_TYPE -> List.of(Family.DERIVATIVES.name(), Family.REPOS.name(), Family.LOANS.name());
            case CUSTOM, PER_TRADE -> List.of();
        };
    }

    Refusal missingGroup() {
        String remedy = this == PER_TRADE ? "Give the trade's id as the group." : "Name the group.";
        return new Refusal(
                MarginCode.MISSING_GROUP,
                "group",
                "The agreement's grouping is " + this + ", so this row needs a group. " + remedy);
    }
}
