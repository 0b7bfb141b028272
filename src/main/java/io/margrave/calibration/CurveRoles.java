package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What one calibrated curve is for. It is published under each of its {@link #names}.
 *
 * @param discounts whether it discounts its currency
 * @param indices those that it forecasts, in order of name
 */
public record CurveRoles(Currency currency, boolean discounts, List<RateIndex> indices) {

    /** From currencies' codes and indices' standard names, at least one. Refuses a mix of currencies. */
    public static CurveRoles of(Collection<String> names, Indices known) {
        Set<Currency> currencies = new TreeSet<>();
        List<RateIndex> indices = new ArrayList<>();
        for (String name : new TreeSet<>(names)) {
            if (name.length() == 3) {
                currencies.add(Currency.of(name));
            } else {
                indices.add(known.named(name));
                currencies.add(known.named(name).currency());
            }
        }
        if (currencies.size() > 1) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "curve",
                    "One curve cannot serve " + currencies + ". Give each currency its own.");
        }
        Currency currency = currencies.iterator().next();
        return new CurveRoles(currency, names.contains(currency.code()), List.copyOf(indices));
    }

    public List<String> names() {
        return Stream.concat(
                        discounts ? Stream.of(currency.code()) : Stream.of(),
                        indices.stream().map(RateIndex::name))
                .toList();
    }

    /** The index that a swap quoted for this curve is against: its only one of that kind, else the usual one. */
    RateIndex index(boolean overnight, Indices known) {
        List<RateIndex> ofKind = indices.stream()
                .filter(index -> index.isOvernight() == overnight)
                .toList();
        Conventions conventions = Conventions.of(currency);
        String usual = overnight ? conventions.overnight() : conventions.term();
        if (usual == null) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "instrument",
                    currency + " has no conventions for a swap against a term index. Give OIS quotes.");
        }
        return ofKind.size() == 1 ? ofKind.get(0) : requireServes(known.named(usual));
    }

    /** A curve that discounts forecasts its own quotes, whatever their index. */
    RateIndex requireServes(RateIndex index) {
        if (!discounts && !indices.contains(index)) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "instrument",
                    "This is a quote on " + index + ", which says nothing of " + this
                            + ". Check the curve and the tenor.");
        }
        return index;
    }

    @Override
    public String toString() {
        return String.join("|", names());
    }
}
