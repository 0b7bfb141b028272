package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transfer for the settlement desk: a row of the {@code instructions} table.
 *
 * @param id the same in every run that instructs this transfer on this date; at most 35 characters
 * @param provider the party that pays or delivers
 * @param holder the party whose holding of Margin the transfer changes
 * @param asset a currency code or a security's id
 * @param quantity positive: an amount of cash, a bond's nominal, or a number of shares
 * @param marginValue not negative; in the Base Currency, after the Valuation Percentage
 * @param interestThrough the last day that an INTEREST payment covers
 */
public record Instruction(
        String id,
        GroupKey key,
        Party provider,
        Party holder,
        Action action,
        Reason reason,
        String asset,
        BigDecimal quantity,
        Money marginValue,
        LocalDate dueDate,
        @Nullable LocalDate interestThrough) {

    /** What is done. */
    public enum Action {
        /** The holder gives Margin back (MA 2(3), 2(7)). */
        RETURN,
        /** New Margin is transferred (MA 2(2)). */
        DELIVER,
        /** Interest on Cash Margin is paid: by the holder, or to it if the interest is negative (MA 2(4)). */
        INTEREST,
        /** One half of an exchange of Margin (MA 3). */
        SUBSTITUTE,
        /** A coupon is passed on to the party that transferred the bond (MA 3). */
        DISTRIBUTION
    }

    /** Why it is done. */
    public enum Reason {
        /** It counts towards the day's call or Return of Margin. */
        CALL,
        /** Interest falls due at the end of the month (MA 2(4)). */
        MONTH_END,
        /** The Margin Provider asked for a substitution (MA 3(a)). */
        REQUEST,
        /** A special event affects Margin Securities (MA 3(b)). */
        SPECIAL_EVENT,
        /** A bond that is held as Margin, or under a repo or loan, has paid a coupon. */
        COUPON
    }

    /** The margin value, positive when we receive it. */
    public Money receivedByUs() {
        return marginValue.times(provider.other().sign());
    }

    public boolean countsTowardsCall() {
        return reason == Reason.CALL;
    }

    /** Whether it moves Margin itself, and not interest or a coupon. */
    public boolean movesMargin() {
        return action != Action.INTEREST && action != Action.DISTRIBUTION;
    }

    public boolean isSubstitution() {
        return action == Action.SUBSTITUTE;
    }

    /**
     * Whether it no longer counts where overdue transfers do not. Interest and coupons are never instructed twice, and
     * a substitution lapses only once the old asset has gone back.
     */
    boolean hasLapsedOn(LocalDate date, List<Instruction> open) {
        return movesMargin()
                && dueDate.isBefore(date)
                && (countsTowardsCall()
                        || open.stream()
                                .noneMatch(
                                        leg -> leg.isSubstitution() && leg.holder == holder && leg.provider == holder));
    }
}
