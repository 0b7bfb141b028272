package io.margrave.margin;

/** What a group's exposure leads to. The first that applies, in this order, is the group's status. */
public enum Status {
    /** A row that belongs, or may belong, to the group was rejected. A wrong call is worse than a late one. */
    HELD,
    /** The date is not one of the agreement's Valuation Dates (MA 1(3)). */
    NOT_VALUATION_DATE,
    /** All obligations are satisfied, so the Margin goes back (MA 2(7)). */
    RETURN_ALL,
    /** Adjusted Net Exposure is zero, or there is nothing to secure. */
    FLAT,
    /** Adjusted Net Exposure does not exceed the Margin Recipient's Exposure Threshold (MA 2(6)(a)). */
    WITHIN_THRESHOLD,
    /** The excess over the threshold does not exceed the Minimum Transfer Amount (MA 2(6)(b)). */
    BELOW_MINIMUM,
    /** Margin is to be transferred (MA 2(2)). */
    CALL,
    /** A control has found something that nobody has approved. The figures stand, but nothing is instructed. */
    REVIEW
}
