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
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the margin that a group shows today follows from the previous date's, and from what has been transferred. */
final class HoldingChecks {
    /** Without settlements only values can be compared, and prices move while a transfer is on its way. */
    private static final double SLACK = 0.05;

    /** One party's holding of one asset. */
    private record Position(Party holder, String asset) {
        @Override
        public String toString() {
            return holder + " " + asset;
        }
    }

    private final ControlTerms terms;
    private final GroupResult today;
    private final GroupKey key;
    private final List<Finding> earlier;
    private final Map<Position, BigDecimal> held;

    HoldingChecks(ControlTerms terms, GroupResult today, List<Quantity> held, List<Finding> earlier) {
        this.terms = terms;
        this.key = today.exposure().key();
        this.today = today;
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
    private Map<Position, BigDecimal> baseline(List<CollateralLine> before) {
        Map<Position, BigDecimal> baseline = byPosition(before.stream()
                .map(line -> new Quantity(line.holder(), line.asset(), line.quantity()))
                .toList());
        for (Finding old : earlier) {
            if (old.code() == ControlCode.COLLATERAL_BREAK && old.subject() != null && old.previous() != null) {
                String[] words = old.subject().split(" ", 2);
                baseline.put(new Position(Party.valueOf(words[0]), words[1]), old.previous());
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

    void againstSettlements(Yesterday.@Nullable Group before, List<Quantity> settled, List<Finding> found) {
        Map<Position, BigDecimal> expected = baseline(before == null ? List.of() : before.collateral());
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

    /** Where calls are not carried: the value that has come or gone, against the calls that were open. */
    void againstCalls(Yesterday.@Nullable Group before, Figures now, List<Finding> found) {
        List<CollateralLine> oldLines = before == null ? List.of() : before.collateral();
        Figures old = before == null ? null : before.exposure().figures();
        Money published = before == null ? null : before.exposure().callAmount();
        double call = published == null ? 0 : published.toDouble();
        double wasPending = old == null ? 0 : old.pending().toDouble();
        double lost = earlier.stream()
                .filter(finding -> finding.code() == ControlCode.CALL_REPEATED)
                .mapToDouble(
                        finding -> Objects.requireNonNull(finding.previous()).doubleValue())
                .sum();
        call = call != 0 ? call : lost;

        Map<Position, BigDecimal> baseline = baseline(oldLines);
        double received = 0;
        double moved = 0;
        Set<Position> positions = new TreeSet<>(Comparator.comparing(Position::toString));
        positions.addAll(baseline.keySet());
        positions.addAll(held.keySet());
        for (Position position : positions) {
            double value = held.getOrDefault(position, BigDecimal.ZERO)
                            .subtract(baseline.getOrDefault(position, BigDecimal.ZERO))
                            .doubleValue()
                    * unitValue(position, oldLines);
            received += value * position.holder().sign();
            moved += Math.abs(value);
        }
        // Interest that is paid with a transfer counts towards the call, and interest may be added to the cash.
        double interest = oldLines.stream()
                .mapToDouble(line -> Math.abs(line.interest().toDouble())
                        * unitValue(new Position(line.holder(), line.asset()), oldLines))
                .sum();
        double slack = SLACK * moved + 2 * interest;
        double least = Math.min(0, call) + Math.min(0, wasPending);
        double most = Math.max(0, call) + Math.max(0, wasPending);
        double accounted = received + now.pending().toDouble() - wasPending;
        boolean twice = received * call > 0
                && Math.abs(now.pending().toDouble() - wasPending - call) <= SLACK * Math.abs(call)
                && Math.abs(accounted - 2 * call) <= slack;
        if (received < least - slack || received > most + slack || twice) {
            breaks(
                    baseline,
                    held,
                    "collateral shows",
                    twice ? "its call is still in pending, and before that it was" : "no call explains the change from",
                    "Check collateral and pending.",
                    found);
        } else if (call != 0
                && (accounted + Math.signum(call) * interest) / call < 0.5
                && (now.pending().toDouble() != call || wasPending == call)) {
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

    /** After its Valuation Percentage, by today's line or else the previous date's. */
    private double unitValue(Position position, List<CollateralLine> oldLines) {
        return Stream.concat(today.collateral().stream(), oldLines.stream())
                .filter(line ->
                        line.asset().equals(position.asset()) && line.quantity().signum() > 0)
                .mapToDouble(line -> line.marketValue().toDouble()
                        * line.valuationPercentage().doubleValue()
                        / line.quantity().doubleValue())
                .findFirst()
                .orElse(1);
    }
}
