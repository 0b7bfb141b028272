package io.margrave.report.reconcile;

import io.margrave.basics.Money;
import io.margrave.basics.Reject;
import io.margrave.margin.Grouping;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues.TradeValue;
import io.margrave.report.reconcile.TheirValues.TheirValue;
import io.margrave.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs the two parties' trades by id. All values here are in the Base Currency, and positive in our favour. */
public final class Reconciliation {

    /**
     * A trade that either party has.
     *
     * @param group absent for one of theirs that cannot be placed
     */
    record Pair(
            String tradeId, @Nullable String group, @Nullable Money ours, @Nullable Money theirs, Money difference) {}

    final AgreementDay day;
    final Sign.Evidence evidence = new Sign.Evidence();
    final Sign sign;
    final List<Pair> different = new ArrayList<>();
    final List<Pair> onlyOurs = new ArrayList<>();
    final List<Pair> onlyTheirs = new ArrayList<>();
    final List<Reject> rejects;
    long agreed;

    private final Map<String, TheirValue> unpaired;
    private final Map<String, Money> differenceByGroup = new HashMap<>();
    private final Money zero;
    private final Money tolerance;
    private Money unplacedForUs;
    private Money unplacedForThem;

    /**
     * @param stated null to go by the evidence
     * @param tolerance differences up to this are not listed, but still count towards the undisputed amount
     */
    public Reconciliation(
            AgreementDay.WithRejects ours, Map<String, TheirValue> theirs, @Nullable Sign stated, Money tolerance) {
        this.day = ours.day();
        this.rejects = day.isHeld() ? ours.rejects() : List.of();
        this.unpaired = new LinkedHashMap<>(theirs);
        this.tolerance = tolerance;
        this.zero = Money.zero(day.agreement().baseCurrency());
        this.unplacedForUs = zero;
        this.unplacedForThem = zero;
        Map<String, List<TradeValue>> trades = new LinkedHashMap<>();
        day.groups().forEach(group -> trades.put(group.id(), group.trades().largestFirst()));
        trades.values().forEach(ofGroup -> ofGroup.forEach(this::weigh));
        this.sign = stated != null ? stated : evidence.likeliest();
        trades.forEach((group, ofGroup) -> ofGroup.forEach(trade -> pair(trade, group)));
        // We do have a trade that was rejected, though no value for it.
        rejects.forEach(reject -> unpaired.remove(reject.tradeId()));
        unpaired.forEach((id, their) -> addTheirs(id, their, trades.containsKey(their.group())));
    }

    private void weigh(TradeValue trade) {
        TheirValue their = unpaired.get(trade.id());
        if (their != null) {
            evidence.add(trade.value(), their.value());
        }
    }

    /** A trade that is not live need not be in both books. */
    private void pair(TradeValue trade, String group) {
        TheirValue their = unpaired.remove(trade.id());
        Money theirs = their == null ? null : sign.inOurFavour(their.value());
        Money difference = (theirs == null ? zero : theirs).minus(trade.value());
        differenceByGroup.merge(group, difference, Money::plus);
        Pair pair = new Pair(trade.id(), group, trade.value(), theirs, difference);
        if (theirs == null) {
            if (trade.method() != Valuation.Method.NOT_LIVE) {
                onlyOurs.add(pair);
            }
        } else if (difference.abs().compareTo(tolerance) > 0) {
            different.add(pair);
        } else {
            agreed++;
        }
    }

    private void addTheirs(String id, TheirValue their, boolean namesOurGroup) {
        Money value = sign.inOurFavour(their.value());
        Grouping grouping = day.agreement().grouping();
        String group = grouping.ofTrade(id, null, null);
        if (group == null && namesOurGroup) {
            group = their.group();
        }
        if (group != null) {
            differenceByGroup.merge(group, value, Money::plus);
        } else if (value.signum() > 0) {
            unplacedForUs = unplacedForUs.plus(value);
        } else {
            unplacedForThem = unplacedForThem.plus(value);
        }
        onlyTheirs.add(new Pair(id, group, null, value, value));
    }

    /** Their trades that cannot be placed count against each call that they would lessen. */
    Money differenceIn(String group, Money call) {
        Money unplaced = call.isZero() ? zero : call.signum() > 0 ? unplacedForThem : unplacedForUs;
        return differenceByGroup.getOrDefault(group, zero).plus(unplaced);
    }

    boolean hasUnplacedTrades() {
        return !unplacedForUs.isZero() || !unplacedForThem.isZero();
    }

    public boolean agrees() {
        return different.isEmpty() && onlyOurs.isEmpty() && onlyTheirs.isEmpty() && !day.isHeld();
    }
}
