package io.margrave.risk.move;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/** A user's scenario. The shifts of all the rules that cover a name are added. */
public final class NamedShifts implements ShiftByKind {
    /** A scenario may list thousands of securities, so those that a rule covers alone are found by name. */
    private final Map<String, List<Rule>> ofOneName = new HashMap<>();

    private final List<Rule> ofSeveral = new ArrayList<>();

    /**
     * A shift of some names of one kind. It is linear in days between its tenors, and flat beyond them.
     *
     * @param byDays at least one; a shift without a tenor stands at day 0
     */
    public record Rule(RiskKind kind, Set<String> names, NavigableMap<Integer, Double> byDays) {

        double at(int days) {
            Map.Entry<Integer, Double> below = byDays.floorEntry(days);
            Map.Entry<Integer, Double> above = byDays.higherEntry(days);
            if (below == null || above == null) {
                return (below == null ? byDays.firstEntry() : below).getValue();
            }
            double share = (double) (days - below.getKey()) / (above.getKey() - below.getKey());
            return below.getValue() + share * (above.getValue() - below.getValue());
        }
    }

    public NamedShifts(Collection<Rule> rules) {
        for (Rule rule : rules) {
            (rule.names().size() == 1
                            ? ofOneName.computeIfAbsent(rule.names().iterator().next(), unused -> new ArrayList<>(1))
                            : ofSeveral)
                    .add(rule);
        }
    }

    @Override
    public double of(RiskKind kind, String name, int days) {
        return sum(ofSeveral, kind, name, days) + sum(ofOneName.getOrDefault(name, List.of()), kind, name, days);
    }

    private static double sum(List<Rule> rules, RiskKind kind, String name, int days) {
        double sum = 0;
        for (Rule rule : rules) {
            if (rule.kind() == kind && rule.names().contains(name)) {
                sum += rule.at(days);
            }
        }
        return sum;
    }
}
