package io.margrave.control;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Quantity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the margin that a group shows today follows from the previous date's, and from what has been transferred. */
final class HoldingChecks {
    /** Without settlements only values can be compared, and prices move while a transfer is on its way. */
    private static final double SLACK = 0.05;

    private static final double ROUNDING = 0.005;
    private static final String BY_VALUE = "The value of collateral has changed by ";

    /** One party's holding of one asset. */
    private record Position(Party holder, String asset) {
        static Position of(String subject) {
            String[] words = subject.split(" ", 2);
            return new Position(Party.valueOf(words[0]), words[1]);
        }

        @Override
        public String toString() {
            return holder + " " + asset;
        }
    }

    private final ControlTerms terms;
    private final GroupResult today;
    private final GroupKey key;
    private final Yesterday.@Nullable Group before;
    private final List<Finding> earlier;
    private final Map<Position, BigDecimal> held;

    HoldingChecks(
            ControlTerms terms,
            GroupResult today,
            List<Quantity> held,
            Yesterday.@Nullable Group before,
            List<Finding> earlier) {
        this.terms = terms;
        this.key = today.exposure().key();
        this.today = today;
        this.before = before;
        this.earlier = earlier;
        this.held = byPosition(held);
    }

    private static Map<Position, BigDecimal> byPosition(List<Quantity> quantities) {
        Map<Position, BigDecimal> sums = new HashMap<>();
        quantities.forEach(
                each -> sums.merge(new Position(each.holder(), each.asset()), each.quantity(), BigDecimal::add));
        return sums;
    }

    /** A break that is not yet approved keeps the quantity that was expected then. */
    private Map<Position, BigDecimal> baseline() {
        Map<Position, BigDecimal> baseline = byPosition(quantitiesIn(oldLines()));
        for (Finding old : earlier) {
            if (old.code() == ControlCode.COLLATERAL_BREAK && old.subject() != null && old.previous() != null) {
                baseline.put(Position.of(old.subject()), old.previous());
            }
        }
        return baseline;
    }

    void againstCustody(List<Quantity> inCustody, List<Finding> found) {
        breaks(
                held,
                byPosition(inCustody),
                "The custodian shows",
                "the ledger has",
                "Record what really moved in settlements.",
                found);
    }

    /** A day without a statement mends no break. And nothing else would show a settlement with zeros too many. */
    void withoutCustody(List<Quantity> settled, List<Finding> found) {
        for (Finding old : earlier) {
            if (old.code() == ControlCode.COLLATERAL_BREAK
                    && old.subject() != null
                    && old.current() != null
                    && old.current().compareTo(held.getOrDefault(Position.of(old.subject()), BigDecimal.ZERO)) != 0) {
                found.add(old);
            }
        }
        Figures now = today.exposure().figures();
        if (now == null || (settled.isEmpty() && earlier.isEmpty())) {
            return;
        }
        // Substitutions and redemptions cancel out, though only roughly, and the second half of one may be pending.
        Flow flow = flowOf(byPosition(settled));
        double unexplained = flow.received + now.pending().toDouble() - earlierPending() - earlierCall();
        checkProportion(
                "The settlements have moved margin that no call explains, worth about ",
                !settled.isEmpty() && Math.abs(unexplained) > flow.slack ? unexplained : 0,
                now.marginBalance().toDouble(),
                found);
    }

    /**
     * Raises a move that dwarfs the calls which were open, and raises it again until most of it is undone.
     *
     * @param level what the figure has come to
     */
    private void checkProportion(String seen, double move, double level, List<Finding> found) {
        double open = Math.abs(earlierCall()) + Math.abs(earlierPending());
        if (open > 0 && terms.reaches(Math.abs(move) / open, Limit.TRANSFER_FACTOR)) {
            found.add(terms.raise(
                            key,
                            ControlCode.COLLATERAL_BREAK,
                            seen + Finding.shown(Math.abs(move))
                                    + " in the Base Currency, and the calls that were open came to "
                                    + Finding.shown(open) + ".")
                    .from(level - move, level));
            return;
        }
        for (Finding old : earlier) {
            if (old.message().startsWith(seen) && !isUndone(old, level)) {
                found.add(old);
            }
        }
    }

    private List<CollateralLine> oldLines() {
        return before == null ? List.of() : before.collateral();
    }

    private double earlierCall() {
        Money call = before == null ? null : before.exposure().callAmount();
        return call == null ? 0 : call.toDouble();
    }

    private double earlierPending() {
        Figures old = before == null ? null : before.exposure().figures();
        return old == null ? 0 : old.pending().toDouble();
    }

    void againstSettlements(List<Quantity> settled, List<Finding> found) {
        Map<Position, BigDecimal> expected = baseline();
        Set<Position> unknown = new HashSet<>(held.keySet());
        // A HELD group lists only the holdings that could be valued, which Base Currency cash always can.
        unknown.removeIf(position -> before == null
                || before.exposure().figures() != null
                || expected.containsKey(position)
                || position.asset().equals(before.exposure().baseCurrency().code()));
        byPosition(settled).forEach((position, quantity) -> expected.merge(position, quantity, BigDecimal::add));
        unknown.forEach(position -> expected.put(position, held.get(position)));
        breaks(
                expected,
                held,
                "collateral shows",
                "the previous date and the settlements since make it",
                "Mend collateral or settlements, or let the ledger keep both.",
                found);
    }

    private void breaks(
            Map<Position, BigDecimal> expected,
            Map<Position, BigDecimal> actual,
            String shows,
            String but,
            String remedy,
            List<Finding> found) {
        Set<Position> positions = new HashSet<>(expected.keySet());
        positions.addAll(actual.keySet());
        for (Position position : positions) {
            BigDecimal right = expected.getOrDefault(position, BigDecimal.ZERO);
            BigDecimal shown = actual.getOrDefault(position, BigDecimal.ZERO);
            if (right.compareTo(shown) != 0) {
                String message = shows + " " + Finding.shown(shown.doubleValue()) + " " + position.asset() + " held by "
                        + position.holder() + ", but " + but + " " + Finding.shown(right.doubleValue()) + ". " + remedy;
                found.add(new Finding(
                        key,
                        ControlCode.COLLATERAL_BREAK,
                        null,
                        position.toString(),
                        message,
                        right,
                        shown,
                        since(ControlCode.COLLATERAL_BREAK, position.toString()),
                        null));
            }
        }
    }

    private LocalDate since(ControlCode code, @Nullable String subject) {
        return earlier.stream()
                .filter(old -> old.code() == code && Objects.equals(old.subject(), subject))
                .map(Finding::since)
                .findFirst()
                .orElse(terms.date());
    }

    /** Whether a break waits of which only the value is known, so that quantities cannot be followed yet. */
    boolean hasBreakInValue() {
        return earlier.stream().anyMatch(old -> old.message().startsWith(BY_VALUE));
    }

    /**
     * Where a call is met in part, and nobody says in which assets: the value that came, against the fall in pending.
     *
     * @param someEnded whether pending may also have fallen by a cancellation or a dispute
     */
    void againstValueSettled(Figures now, boolean someEnded, List<Finding> found) {
        Flow flow = flowSince(byPosition(quantitiesIn(oldLines())));
        double due = earlierCall() + earlierPending() - now.pending().toDouble();
        LocalDate since = terms.date();
        for (Finding old : earlier) {
            if (old.code() == ControlCode.COLLATERAL_BREAK && old.previous() != null && old.current() != null) {
                Position position = old.subject() == null ? null : Position.of(old.subject());
                due += old.previous().subtract(old.current()).doubleValue()
                        * (position == null
                                ? 1
                                : unitValue(position) * position.holder().sign());
                since = old.since();
            }
        }
        double least = someEnded ? Math.min(0, due) : due;
        double most = someEnded ? Math.max(0, due) : due;
        if (flow.received < least - flow.slack || flow.received > most + flow.slack) {
            found.add(terms.raise(
                            key,
                            ControlCode.COLLATERAL_BREAK,
                            BY_VALUE + Finding.shown(flow.received) + " in our favour, but the settlements make it "
                                    + Finding.shown(due) + ". Mend collateral or settlements.")
                    .from(due, flow.received)
                    .since(since));
        }
    }

    /** Where calls are not carried: the value that has come or gone, against the calls that were open. */
    void againstCalls(Figures now, List<Finding> found) {
        double wasPending = earlierPending();
        double pending = now.pending().toDouble();
        checkProportion("pending has changed by ", pending - wasPending, pending, found);
        double call = earlierCall() != 0
                ? earlierCall()
                : earlier.stream()
                        .filter(finding -> finding.code() == ControlCode.CALL_REPEATED)
                        .mapToDouble(finding ->
                                Objects.requireNonNull(finding.previous()).doubleValue())
                        .sum();
        Map<Position, BigDecimal> baseline = baseline();
        // The calls that explained part of an earlier break are gone, so one that is mostly undone counts as mended.
        for (Finding old : earlier) {
            if (old.code() == ControlCode.COLLATERAL_BREAK && old.subject() != null) {
                Position position = Position.of(old.subject());
                if (isUndone(old, held.getOrDefault(position, BigDecimal.ZERO).doubleValue())) {
                    baseline.put(position, held.getOrDefault(position, BigDecimal.ZERO));
                }
            }
        }
        Flow flow = flowSince(baseline);
        double least = Math.min(0, call) + Math.min(0, wasPending);
        double most = Math.max(0, call) + Math.max(0, wasPending);
        double accounted = flow.received + pending - wasPending;
        boolean twice = flow.received * call > 0
                && Math.abs(pending - wasPending - call) <= SLACK * Math.abs(call)
                && Math.abs(accounted - 2 * call) <= flow.slack;
        if (flow.received < least - flow.slack || flow.received > most + flow.slack || twice) {
            breaks(
                    baseline,
                    held,
                    "collateral shows",
                    twice ? "its call is still in pending, and before that it was" : "no call explains the change from",
                    "Check collateral and pending.",
                    found);
        } else if (call != 0
                && (accounted + Math.signum(call) * unpaidInterest()) / call < 0.5
                && (pending != call || wasPending == call)) {
            Money amount = Money.of(now.pending().currency(), BigDecimal.valueOf(Math.abs(call)));
            found.add(terms.raise(
                            key,
                            ControlCode.CALL_REPEATED,
                            "The earlier call, that we " + (call > 0 ? "receive " : "deliver ") + Finding.shown(amount)
                                    + ", is in neither pending nor collateral, so it would be made again. Add it to one of them.")
                    .from(call, accounted)
                    .since(since(ControlCode.CALL_REPEATED, null)));
        }
    }

    private static boolean isUndone(Finding old, double figure) {
        double right = Objects.requireNonNull(old.previous()).doubleValue();
        return Math.abs(figure - right)
                < Math.abs(Objects.requireNonNull(old.current()).doubleValue() - right) / 2;
    }

    /** The value that has come to us, less what has gone, and by how much prices and interest may blur it. */
    private record Flow(double received, double slack) {}

    private Flow flowSince(Map<Position, BigDecimal> baseline) {
        Map<Position, BigDecimal> changes = new HashMap<>(held);
        baseline.forEach((position, quantity) -> changes.merge(position, quantity.negate(), BigDecimal::add));
        return flowOf(changes);
    }

    private Flow flowOf(Map<Position, BigDecimal> changes) {
        double received = 0;
        double moved = 0;
        for (Position position : changes.keySet().stream()
                .sorted(Comparator.comparing(Position::toString))
                .toList()) {
            double value = changes.getOrDefault(position, BigDecimal.ZERO).doubleValue() * unitValue(position);
            received += value * position.holder().sign();
            moved += Math.abs(value);
        }
        return new Flow(received, SLACK * moved + 2 * unpaidInterest() + ROUNDING);
    }

    /** Interest that is paid with a transfer counts towards the call, and interest may be added to the cash. */
    private double unpaidInterest() {
        return oldLines().stream()
                .mapToDouble(line ->
                        Math.abs(line.interest().toDouble()) * unitValue(new Position(line.holder(), line.asset())))
                .sum();
    }

    private static List<Quantity> quantitiesIn(List<CollateralLine> lines) {
        return lines.stream()
                .map(line -> new Quantity(line.holder(), line.asset(), line.quantity()))
                .toList();
    }

    /** After its Valuation Percentage, by today's line or else the previous date's. */
    private double unitValue(Position position) {
        return Stream.concat(today.collateral().stream(), oldLines().stream())
                .filter(line ->
                        line.asset().equals(position.asset()) && line.quantity().signum() > 0)
                .mapToDouble(line -> line.marketValue().toDouble()
                        * line.valuationPercentage().doubleValue()
                        / line.quantity().doubleValue())
                .findFirst()
                .orElse(1);
    }
}
