package io.margrave.market;

import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Surface.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The day's volatility surfaces. */
public final class Volatilities {
    private final Map<Kind, Map<String, Surface>> surfaces = new HashMap<>();

    private final List<Surface> ordered;

    Volatilities(Collection<Surface> all) {
        ordered = all.stream()
                .sorted(Comparator.comparing(Surface::name).thenComparing(Surface::kind))
                .toList();
        all.forEach(surface -> surfaces.computeIfAbsent(surface.kind(), unused -> new HashMap<>())
                .put(surface.name(), surface));
    }

    Volatilities shifted(MarketShift shift) {
        return new Volatilities(all().stream()
                .map(surface -> surface.times(1 + shift.volatility(surface.name())))
                .toList());
    }

    /** In order of name and kind. */
    public List<Surface> all() {
        return ordered;
    }

    public Surface of(Kind kind, RateIndex index) {
        return named(kind, index.name());
    }

    /** The pair's surface, which may be named the other way round. */
    public Surface of(CurrencyPair pair) {
        Surface direct = surfaces.getOrDefault(Kind.FX, Map.of()).get(pair.toString());
        return direct != null ? direct : named(Kind.FX, pair.inverse().toString());
    }

    private Surface named(Kind kind, String name) {
        Surface surface = surfaces.getOrDefault(kind, Map.of()).get(name);
        if (surface == null) {
            throw new Refusal(
                    MarketCode.MISSING_VOLATILITY,
                    "There is no " + kind + " volatility for " + name
                            + ". Add it to volatilities, or give a quotation.");
        }
        return surface;
    }
}
