package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.CurveId;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one calibrated curve is for. It is published under each of its {@link #names}.
 *
 * @param discounts whether it discounts its currency
 * @param indices those that it forecasts, in order of name
 * @param collateral the other currency that secures what it discounts, if it is such a curve as {@code CZK@EUR}
 */
public record CurveRoles(Currency currency, boolean discounts, List<RateIndex> indices, @Nullable Currency collateral) {
    public CurveRoles(Currency currency, boolean discounts, List<RateIndex> indices) {
        this(currency, discounts, indices, null);
    }

    /** From currencies' codes and indices' standard names, at least one. Refuses a mix of currencies. */
    public static CurveRoles of(Collection<String> names, Indices known) {
        Set<Currency> currencies = new TreeSet<>();
        List<RateIndex> indices = new ArrayList<>();
        for (String name : new TreeSet<>(names)) {
            if (CurveId.of(name) instanceof CurveId.Secured secured) {
                if (names.size() > 1) {
                    throw new Refusal(
                            MarketCode.BAD_QUOTE, "curve", name + " cannot share a curve. Give it quotes of its own.");
                }
                return new CurveRoles(secured.currency(), true, List.of(), secured.collateral());
            } else if (name.length() == 3) {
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
                        discounts
                                ? Stream.of(CurveId.discounting(currency, collateral == null ? currency : collateral)
                                        .toString())
                                : Stream.of(),
                        indices.stream().map(RateIndex::name))
                .toList();
    }

    /** The index that a swap quoted for this curve is against: its only one of that kind, else the usual one. */
    RateIndex index(boolean overnight, Indices known) {
        requireOneCurrency();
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

    /** A quote in one currency says nothing of what collateral in another is worth. */
    void requireOneCurrency() {
        if (collateral != null) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "instrument",
                    this + " is built from FX_POINTS and XCCY_BASIS quotes only. Check the curve.");
        }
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
