package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The day's curves. One that is missing is never substituted. */
public final class Curves {
    private final Map<CurveId, Curve> byId = new HashMap<>();

    public Curves(Collection<Curve> curves) {
        curves.forEach(curve -> byId.put(curve.id(), curve));
    }

    public Curve discounting(Currency currency) {
        return get(new CurveId.Discount(currency));
    }

    public Curve forecasting(RateIndex index) {
        return get(new CurveId.Forecast(index.name()));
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
