package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The day's curves. One that is missing is never substituted. */
public final class Curves {
    private final Map<CurveId, Curve> byId;
    private final @Nullable Currency collateral;
    private final Map<Currency, Curve> discounting = new ConcurrentHashMap<>();

    public Curves(Collection<Curve> curves) {
        this(new HashMap<>(), null);
        curves.forEach(curve -> byId.put(curve.id(), curve));
    }

    private Curves(Map<CurveId, Curve> byId, @Nullable Currency collateral) {
        this.byId = byId;
        this.collateral = collateral;
    }

    /** The same curves, as they discount payments that this cash secures. */
    Curves securedIn(@Nullable Currency cash) {
        return new Curves(byId, cash);
    }

    Curves shifted(MarketShift shift) {
        Map<CurveId, Curve> moved = new HashMap<>(byId);
        moved.replaceAll((id, curve) -> curve.shifted(shift));
        return new Curves(moved, collateral);
    }

    public Optional<Curve> find(CurveId id) {
        return Optional.ofNullable(byId.get(id));
    }

    @Nullable
    Currency collateral() {
        return collateral;
    }

    /** The currency's own curve, unless the payments are {@linkplain Market#securedIn secured} in another. */
    public Curve discounting(Currency currency) {
        Curve known = discounting.get(currency);
        return known != null
                ? known
                : discounting.computeIfAbsent(
                        currency,
                        unused -> collateral == null || collateral.equals(currency)
                                ? get(new CurveId.Discount(currency))
                                : securedCurve(currency, collateral));
    }

    /** X@C as given, else C × X@V / C@V, which keeps the forward exchange rates that hold under V. */
    private Curve securedCurve(Currency currency, Currency cash) {
        CurveId id = new CurveId.Secured(currency, cash);
        List<CurveId> behind = behindDiscounting(currency, cash);
        if (behind.size() > 1) {
            return get(behind.get(0)).timesRatio(id, get(behind.get(1)), get(behind.get(2)));
        }
        if (byId.containsKey(id)) {
            return get(id);
        }
        throw new Refusal(
                MarketCode.MISSING_CURVE,
                "There is no curve " + id + " to discount " + currency + " that is secured in " + cash
                        + ", and none to derive it from. Add it to curves or curve-quotes.");
    }

    public Curve forecasting(RateIndex index) {
        return get(new CurveId.Forecast(index.name()));
    }

    /** The given curves from which a currency's discount factors are taken, where this cash secures them. */
    public List<CurveId> behindDiscounting(Currency currency, @Nullable Currency cash) {
        CurveId own = CurveId.discounting(currency, Objects.requireNonNullElse(cash, currency));
        if (cash != null && !byId.containsKey(own)) {
            for (Currency via : List.of(currency, Currency.EUR, Currency.USD, Currency.CZK)) {
                if (byId.containsKey(CurveId.discounting(currency, via))
                        && byId.containsKey(CurveId.discounting(cash, via))) {
                    return List.of(
                            new CurveId.Discount(cash),
                            CurveId.discounting(currency, via),
                            CurveId.discounting(cash, via));
                }
            }
        }
        return List.of(own);
    }

    /** In order of name. */
    public List<Curve> all() {
        return byId.values().stream().sorted(Comparator.comparing(Curve::name)).toList();
    }

    public Curve get(CurveId id) {
        Curve curve = byId.get(id);
        if (curve == null) {
            String use = id instanceof CurveId.Forecast ? "forecast" : "discount";
            throw new Refusal(
                    MarketCode.MISSING_CURVE,
                    "There is no curve to " + use + " " + id + ". Add one of that name to curves or curve-quotes.");
        }
        return curve;
    }
}
