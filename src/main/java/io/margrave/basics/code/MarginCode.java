package io.margrave.basics.code;

/** What is wrong with an agreement, with margin, or with a call. */
public enum MarginCode implements Code {
    AGREEMENT_MISTYPED("Warning: an unknown agreement looks like a known one, which is held."),
    AMBIGUOUS_ASSET("An id is both a currency and a security."),
    BAD_INDEX("An index for interest on cash is not one of that currency."),
    BAD_INSTRUCTION_ID("An instruction_id is not one that a run wrote."),
    BAD_PERCENTAGE("A Valuation Percentage is out of range."),
    BAD_QUANTITY("A quantity is not positive, or has too many decimals."),
    CALL_UNDER_OLD_TERMS("An open call was made under another grouping or Base Currency."),
    CALL_WITHOUT_AGREEMENT("Warning: a call is open under an agreement that is no longer listed."),
    COUPONS_UNKNOWN("Warning: a bond has no coupon terms, so the ledger books none of its coupons."),
    CANCELLATIONS_UNKNOWN("Warning: the superseded revision is damaged, so its instructions cannot be listed."),
    CUSTODY_NOT_CHECKED("Warning: the custodian's statement has no row of the valuation date."),
    DISPUTE_OPEN("Warning: a part of a call is disputed."),
    DATES_OUT_OF_ORDER("Warning: an earlier date was published after a later one."),
    DUPLICATE_AGREEMENT("An agreement is listed twice."),
    EARLIER_DATE_DAMAGED("An earlier date cannot be read, so its calls cannot be carried."),
    GROUP_TERMS_UNUSED("Warning: groups has terms for a group in which there is nothing."),
    INDEPENDENT_AMOUNT_UNUSED("Warning: an agreement's Independent Amounts apply to no group."),
    INELIGIBLE_MARGIN("Warning: margin is held that is not eligible."),
    INSTRUCTION_CANCELLED("Warning: an instruction of the superseded revision no longer stands."),
    INTEREST_ALREADY_PAID("Warning: interest_from lies before interest that was paid."),
    LATER_DATE_PUBLISHED("Warning: a later date is published. Rerun it if a call changes."),
    LEDGER_NEEDED("An input or a column needs the ledger. Add ledger-from."),
    LEDGER_START("The date, or what is published before it, does not fit ledger-from."),
    MISSING_GROUP("The agreement has several groups, and the row names none."),
    MISSING_INTEREST_TERMS("Cash in this currency needs a rate or index of interest."),
    NEGATIVE_AMOUNT("An amount must be given without a sign, for the party it concerns."),
    OPENING_BALANCE_CHANGED("Warning: collateral was edited after the ledger opened, and is not read again."),
    OVERDUE_CALL("Warning: a call is past its due date."),
    OVERDUE_INSTRUCTION("Warning: an instruction is past its due date."),
    PENDING_TWICE("A call in pending is also carried forward."),
    PREFERRED_ASSET_NOT_USED("Warning: the preferred asset cannot be used, so cash is instructed."),
    REPEATED_CALL("Two earlier dates made the same call."),
    RETURN_WITHOUT_TRADES("Warning: all margin goes back from a group with no trade at all."),
    SAME_ASSET("A substitution replaces an asset with itself."),
    SETTLEMENTS_UNUSED("The job has settlements, but does not carry calls forward."),
    SETTLEMENT_CHANGED("A settlement was edited or removed after it took effect."),
    SETTLEMENT_REPEATED("Warning: two settlements say the same, and count once."),
    SETTLEMENT_TOO_OLD("A settlement is older than the ledger remembers, and may be booked already."),
    SETTLEMENT_UNCLEAR("A settlement does not say enough, or says more than its call allows."),
    STALE_DATE("The previous date was built on one that has since been rerun."),
    SETTLEMENT_MISSING("Warning: collateral shows a return that settlements does not."),
    SETTLEMENT_UNMATCHED("Warning: a settlement has no effect."),
    SUBSTITUTION_NOT_INSTRUCTED("Warning: a substitution was asked for, and cannot be instructed."),
    THEIR_EXPOSURE_MISSING("Warning: they alone are Valuation Agent, and gave no figure."),
    THEIR_EXPOSURE_STALE("Warning: their figure has not moved since a call that is pending."),
    THEIR_EXPOSURE_UNMATCHED("Warning: they give a figure for a group in which we have nothing."),
    UNKNOWN_AGREEMENT("An agreement_id is not in agreements."),
    UNKNOWN_ASSET("An asset is neither a currency nor in securities."),
    UNKNOWN_CALL("A settlement names a call that was never published."),
    UNKNOWN_GROUP("A group is not one of its agreement's.");

    private final String meaning;

    MarginCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
