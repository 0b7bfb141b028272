package io.margrave.market;

import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what the Price Sources published, and what befell them (IR 4(8) to 4(10)), for a {@link Market}. */
public final class Fixings {

    /**
     * A corrected fixing that came within its window (IR 4(10)).
     *
     * @param windowEnd the last day on which a correction could have come
     */
    public record Correction(LocalDate date, BigDecimal rate, LocalDate published, LocalDate windowEnd) {}

    record Successor(int fromDay, RateIndex index, BigDecimal spread) {
        /** A day on which the successor does not fix takes its fixing before. */
        int fixingDay(int day) {
            return index.calendar().previousOrSame(day);
        }

        Fixing standingIn(int day, Fixing own) {
            return new Fixing(
                    day,
                    own.rate().plus(Real.of(spread)),
                    own.origin(),
                    Objects.requireNonNullElse(own.successor(), index));
        }
    }

    /** All that is known of one index. Corrections are in order of publication, successors in order of date. */
    static final class History {
        final Map<Integer, BigDecimal> published = new HashMap<>();
        final List<Correction> corrections = new ArrayList<>();
        final Set<Integer> disrupted = new HashSet<>();
        final Map<Integer, BigDecimal> agentRates = new HashMap<>();
        final List<Successor> successors = new ArrayList<>();
    }

    private final Map<String, History> byIndex = new HashMap<>();

    /** The rate as first published. */
    public Fixings add(RateIndex index, LocalDate date, BigDecimal rate) {
        of(index).published.put(Days.of(date), rate);
        return this;
    }

    /** A correction that counts. One published after the valuation date has no effect yet. */
    public Fixings correct(RateIndex index, Correction correction) {
        List<Correction> corrections = of(index).corrections;
        corrections.add(correction);
        corrections.sort(Comparator.comparing(Correction::published));
        return this;
    }

    /** A Price Source Disruption that the Calculation Agent found material. */
    public Fixings disrupt(RateIndex index, LocalDate date, @Nullable BigDecimal agentRate) {
        of(index).disrupted.add(Days.of(date));
        if (agentRate != null) {
            of(index).agentRates.put(Days.of(date), agentRate);
        }
        return this;
    }

    /** From the date, the index is its successor plus the spread. Refuses a circle. */
    public Fixings succeed(RateIndex index, LocalDate from, RateIndex successor, BigDecimal spread) {
        if (leadsTo(successor, index)) {
            throw new Refusal(
                    MarketCode.BAD_SUCCESSOR,
                    "successor",
                    successor + " leads back to " + index + ". Remove the circle.");
        }
        List<Successor> successors = of(index).successors;
        successors.add(new Successor(Days.of(from), successor, spread));
        successors.sort(Comparator.comparingInt(Successor::fromDay));
        return this;
    }

    private boolean leadsTo(RateIndex from, RateIndex target) {
        return from.name().equals(target.name())
                || of(from).successors.stream().anyMatch(next -> leadsTo(next.index(), target));
    }

    private History of(RateIndex index) {
        return byIndex.computeIfAbsent(index.name(), unused -> new History());
    }

    List<Correction> correctionsPublishedBy(LocalDate date) {
        return byIndex.values().stream()
                .flatMap(history -> history.corrections.stream())
                .filter(correction -> !correction.published().isAfter(date))
                .toList();
    }

    Map<String, BigDecimal> latestBy(int day) {
        Map<String, BigDecimal> latest = new HashMap<>();
        byIndex.forEach((index, history) -> history.published.entrySet().stream()
                .filter(fixing -> fixing.getKey() <= day)
                .max(Map.Entry.comparingByKey())
                .ifPresent(fixing -> latest.put(index, fixing.getValue())));
        return latest;
    }

    History historyOf(RateIndex index) {
        return byIndex.getOrDefault(index.name(), new History());
    }
}
