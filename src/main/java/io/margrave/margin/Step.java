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

    /** What a line is, in the annex's words, and its clause. */
    public enum Kind {
        DERIVATIVES(Role.ITEM, "MA 1(3)", "Value of Derivative Transactions"),
        THEIR_FINANCING_LIABILITIES(Role.ITEM, "MA 1(3)", "Their Liabilities under repos and securities loans"),
        OUR_FINANCING_LIABILITIES(Role.ITEM, "MA 1(3)", "Our Liabilities under repos and securities loans"),
        DUE_TO_US(Role.ITEM, "MA 1(3)", "Amounts due to us"),
        DUE_TO_THEM(Role.ITEM, "MA 1(3)", "Amounts due to them"),
        MARGIN_HELD_BY_THEM(Role.ITEM, "MA 1(3)", "Margin held by them"),
        MARGIN_HELD_BY_US(Role.ITEM, "MA 1(3)", "Margin held by us"),
        POTENTIAL_FINAL_SETTLEMENT_AMOUNT(Role.TOTAL, "MA 1(3)", "Potential Final Settlement Amount"),
        PENDING(Role.ITEM, "MA 1(3)(b)", "Calls made and not yet met"),
        OWN_NET_EXPOSURE(Role.TOTAL, "MA 1(2)", "Net Exposure by our calculation"),
        THEIR_NET_EXPOSURE(Role.MEMO, "MA 1(2)", "Net Exposure by their calculation, in their sign"),
        NET_EXPOSURE(Role.TOTAL, "MA 1(3)", "Net Exposure"),
        NET_EXPOSURE_OF_THEIR_AGENT(Role.TOTAL, "MA 1(2)", "Net Exposure: theirs, as sole Valuation Agent"),
        NET_EXPOSURE_OF_BOTH_AGENTS(Role.TOTAL, "MA 1(3)(c)", "Net Exposure: one-half of the difference"),
        INDEPENDENT_AMOUNT_US(Role.ITEM, "MA 1(1)", "Independent Amount in our favour"),
        INDEPENDENT_AMOUNT_THEM(Role.ITEM, "MA 1(1)", "Independent Amount in their favour"),
        ADJUSTED_NET_EXPOSURE(Role.TOTAL, "MA 1(1)", "Adjusted Net Exposure"),
        THRESHOLD(Role.MEMO, "MA 2(6)(a)", "Exposure Threshold of the Margin Recipient"),
        EXCESS(Role.MEMO, "MA 2(6)(a)", "Excess over the threshold"),
        MINIMUM_TRANSFER(Role.MEMO, "MA 2(6)(b)", "Minimum Transfer Amount"),
        ROUNDING(Role.MEMO, "Special Provisions", "Rounded up to a multiple of"),
        CALL(Role.TOTAL, "MA 2(2)", "Margin to be transferred"),
        MARGIN_TO_GO_BACK(Role.MEMO, "MA 2(7)", "Margin held, with all obligations satisfied"),
        ALREADY_ON_ITS_WAY(Role.MEMO, "MA 1(3)(b)", "Less what is already on its way"),
        RETURN_OF_MARGIN(Role.TOTAL, "MA 2(7)", "Margin to be returned");

        private final Role role;
        private final String clause;
        private final String label;

        Kind(Role role, String clause, String label) {
            this.role = role;
            this.clause = clause;
            this.label = label;
        }

        public Role role() {
            return role;
        }

        public String clause() {
            return clause;
        }

        public String label() {
            return label;
        }
    }
}
