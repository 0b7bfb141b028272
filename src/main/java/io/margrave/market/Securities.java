package io.margrave.market;

import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Securities and their Market Values. */
public final class Securities {
    private final Map<String, Security> byId = new HashMap<>();
    private final Map<String, Price> latestPrices = new HashMap<>();
    private final Map<String, Real> unitValues = new ConcurrentHashMap<>();
    private final Freshness freshness;

    Securities(Collection<Security> securities, Collection<Price> prices, Freshness freshness) {
        this.freshness = freshness;
        securities.forEach(security -> byId.put(security.id(), security));
        for (Price price : prices) {
            if (freshness.accepts(price.date())) {
                latestPrices.merge(price.securityId(), price, (a, b) -> a.date().isAfter(b.date()) ? a : b);
            }
        }
    }

    public Optional<Security> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Those recent enough to use. */
    public Collection<Price> latestPrices() {
        return Collections.unmodifiableCollection(latestPrices.values());
    }

    public Security named(String id) {
        Security security = byId.get(id);
        if (security == null) {
            throw unknown(id);
        }
        return security;
    }

    public static Refusal unknown(String id) {
        return new Refusal(
                MarketCode.UNKNOWN_SECURITY, "'" + id + "' is not in securities. Add it there, or mend the id.");
    }

    /** The Market Value of one share, or of one unit of nominal with its accrued interest, in the security's currency. */
    public Real unitValue(Security security) {
        Real known = unitValues.get(security.id());
        return known != null ? known : unitValues.computeIfAbsent(security.id(), unused -> priced(security));
    }

    private Real priced(Security security) {
        Price price = latestPrices.get(security.id());
        if (price == null) {
            throw new Refusal(
                    MarketCode.MISSING_PRICE, "There is no price of " + security.id() + freshness.remedy("prices"));
        }
        freshness.warnIfOld(price.date(), "The price of " + security.id());
        Real mid = Real.of(price.mid());
        return security.kind() == Security.Kind.BOND
                ? mid.plus(accrued(security, price)).times(Real.ratio(1, 100))
                : mid;
    }

    private Real accrued(Security bond, Price price) {
        return price.accrued() != null ? Real.of(price.accrued()) : bond.accrued(freshness.today());
    }
}
