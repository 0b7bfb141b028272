package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The day's curves. One that is missing is never substituted. */
public final class Curves {
    private final Map<String, Curve> byName = new HashMap<>();

    public Curves(Collection<Curve> curves) {
        curves.forEach(curve -> byName.put(curve.name(), curve));
    }

    public Curve discounting(Currency currency) {
        return named(currency.code(), "discount");
    }

    public Curve forecasting(RateIndex index) {
        return named(index.name(), "forecast");
    }

    /** In order of name. */
    public List<Curve> all() {
        return byName.values().stream()
                .sorted(Comparator.comparing(Curve::name))
                .toList();
    }

    private Curve named(String name, String use) {
        Curve curve = byName.get(name);
        if (curve == null) {
            throw new Refusal(
                    "MISSING_CURVE",
                    "There is no curve to " + use + " " + name + ". Add one of that name to curves or curve-quotes.");
        }
        return curve;
    }
}
