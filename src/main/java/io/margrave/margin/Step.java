package io.margrave.margin;

import io.margrave.basics.Money;

/**
 * One line of a statement's calculation.
 *
 * @param amount as its kind's {@link Role} describes
 */
public record Step(Kind kind, Money amount) {

    /** How a line's amount is to be read. */
    public enum Role {
        /** Added on the way to the next total; positive in our favour. */
        ITEM,
        /** A result; positive in our favour. */
        TOTAL,
        /** A figure that the next total depends on, without being added to it. */
        MEMO
    }

    /** What a line is, and its clause. */
    public enum Kind {
        DERIVATIVES(Role.ITEM, "MA 1(3)"),
        THEIR_FINANCING_LIABILITIES(Role.ITEM, "MA 1(3)"),
        OUR_FINANCING_LIABILITIES(Role.ITEM, "MA 1(3)"),
        DUE_TO_US(Role.ITEM, "MA 1(3)"),
        DUE_TO_THEM(Role.ITEM, "MA 1(3)"),
        MARGIN_HELD_BY_THEM(Role.ITEM, "MA 1(3)"),
        MARGIN_HELD_BY_US(Role.ITEM, "MA 1(3)"),
        POTENTIAL_FINAL_SETTLEMENT_AMOUNT(Role.TOTAL, "MA 1(3)"),
        PENDING(Role.ITEM, "MA 1(3)(b)"),
        OWN_NET_EXPOSURE(Role.TOTAL, "MA 1(2)"),
        THEIR_NET_EXPOSURE(Role.MEMO, "MA 1(2)"),
        NET_EXPOSURE(Role.TOTAL, "MA 1(3)"),
        NET_EXPOSURE_OF_THEIR_AGENT(Role.TOTAL, "MA 1(2)"),
        NET_EXPOSURE_OF_BOTH_AGENTS(Role.TOTAL, "MA 1(3)(c)"),
        INDEPENDENT_AMOUNT_US(Role.ITEM, "MA 1(1)"),
        INDEPENDENT_AMOUNT_THEM(Role.ITEM, "MA 1(1)"),
        ADJUSTED_NET_EXPOSURE(Role.TOTAL, "MA 1(1)"),
        THRESHOLD(Role.MEMO, "MA 2(6)(a)"),
        EXCESS(Role.MEMO, "MA 2(6)(a)"),
        MINIMUM_TRANSFER(Role.MEMO, "MA 2(6)(b)"),
        ROUNDING(Role.MEMO, "Special Provisions"),
        CALL(Role.TOTAL, "MA 2(2)"),
        MARGIN_TO_GO_BACK(Role.MEMO, "MA 2(7)"),
        ALREADY_ON_ITS_WAY(Role.MEMO, "MA 1(3)(b)"),
        RETURN_OF_MARGIN(Role.TOTAL, "MA 2(7)"),
        THEIR_CALL(Role.MEMO, "MA 1(1)"),
        DISPUTED(Role.MEMO, "MA 2(1)");

        private final Role role;
        private final String clause;

        Kind(Role role, String clause) {
            this.role = role;
            this.clause = clause;
        }

        public Role role() {
            return role;
        }

        public String clause() {
            return clause;
        }
    }
}
