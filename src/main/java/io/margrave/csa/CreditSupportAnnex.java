package io.margrave.csa;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Call;
import io.margrave.margin.CallDay;
import io.margrave.margin.CallRule;
import io.margrave.margin.CallTerms;
import io.margrave.margin.Items;
import io.margrave.margin.Reply;
import io.margrave.margin.Status;
import java.util.EnumMap;
import java.util.Map;

/** The call under an ISDA Credit Support Annex. */
public enum CreditSupportAnnex implements CallRule {
    ISDA;

    @Override
    public Decision decide(CallDay day) {
        CreditSupport support = creditSupport(day);
        boolean allGoesBack =
                !day.items().hasObligations() && (!day.items().holdings().isEmpty() || support.status() == Status.CALL);
        Call own = day.isValuationDate()
                ? call(allGoesBack ? Status.RETURN_ALL : support.status(), support.amount())
                : call(Status.NOT_VALUATION_DATE, Money.zero(support.exposure().currency()));
        Reply reply = day.replyGiven(own);
        Call call = reply == null || reply.agreed().isZero() || own.status() == Status.RETURN_ALL
                ? own
                : call(Status.CALL, reply.agreed().negated());
        if (call.status() == Status.CALL) {
            instruct(call.amount(), support, day);
        } else if (call.status() == Status.RETURN_ALL) {
            support.balances().forEach(balance -> day.giveAllBack(balance.holder(), balance.held()));
        }
        return new Decision(call, reply, support);
    }

    private static Call call(Status status, Money amount) {
        return new Call(status, null, null, amount);
    }

    /**
     * Paragraph 2: a pending transfer counts as made until it is overdue. [reading] One that was instructed counts as
     * the return or delivery that it is. One of which only the amount is known is a return as far as its provider
     * holds anything, and a delivery beyond that.
     */
    private static CreditSupport creditSupport(CallDay day) {
        Items items = day.items();
        Money exposure = items.trades()
                .derivatives()
                .plus(items.trades().theirLiabilities())
                .minus(items.trades().ourLiabilities())
                .plus(items.dueTo(Party.US))
                .minus(items.dueTo(Party.THEM));
        Money nothing = Money.zero(exposure.currency());
        Map<Party, Money> held = new EnumMap<>(Party.class);
        Money deliveredToUs = nothing;
        for (Party party : Party.values()) {
            Money pending = items.pending().stream()
                    .filter(call -> !call.itemised() && call.provider() == party && !call.isOverdueOn(day.today()))
                    .map(call -> call.amount().abs())
                    .reduce(nothing, Money::plus);
            Money margin = day.marginOnceSettled(party);
            Money returned = min(pending, max(margin, nothing));
            day.setAside(party, returned);
            held.put(party, margin.minus(returned));
            deliveredToUs = deliveredToUs.minus(pending.minus(returned).times(party.sign()));
        }
        return CreditSupport.of(
                exposure,
                held.merge(Party.US, max(deliveredToUs, nothing), Money::plus),
                held.merge(Party.THEM, max(deliveredToUs.negated(), nothing), Money::plus),
                // With no trade left, not even an Independent Amount is required.
                items.hasObligations() ? day.terms() : CallTerms.none(exposure.currency()));
    }

    /** Their transfers are as calculated. Ours make up the call, which differs where we agree to theirs (Paragraph 4). */
    private static void instruct(Money call, CreditSupport support, CallDay day) {
        Money theyReturn = support.theirs().transferBy(Party.THEM);
        Money theyDeliver = support.ours().transferBy(Party.THEM);
        day.giveBack(Party.THEM, theyReturn);
        day.deliver(Party.THEM, theyDeliver);

        Money fromUs = theyReturn.plus(theyDeliver).minus(call);
        Money returnable = support.theirs().transferBy(Party.US).isZero()
                ? max(support.ours().held(), Money.zero(call.currency()))
                : support.ours().transferBy(Party.US);
        Money weReturn = min(fromUs, returnable);
        day.giveBack(Party.US, weReturn);
        day.deliver(Party.US, fromUs.minus(weReturn));
    }

    private static Money min(Money a, Money b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    private static Money max(Money a, Money b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    /** Paragraph 4: a difference between the parties is disputed, never averaged. */
    @Override
    public boolean takesTheirFigure() {
        return false;
    }

    /** Paragraph 10, "Value". */
    @Override
    public boolean countsIneligibleMargin() {
        return false;
    }

    /** Paragraph 2. */
    @Override
    public boolean countsOverdueTransfers() {
        return false;
    }

    /** Paragraph 2: a return that is below the minimum stays, whatever is delivered. */
    @Override
    public boolean returnsBeforeDelivering() {
        return false;
    }

    /** Paragraph 3(c). */
    @Override
    public boolean substitutesAsOfRight() {
        return false;
    }
}
