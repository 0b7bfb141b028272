package io.margrave.market;

import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** Securities and their Market Values. */
public final class Securities {
    private final Map<String, Security> byId;
    private final Map<String, Price> latestPrices;
    private final Map<String, BondPayments> payments;
    private final Map<String, Real> unitValues = new ConcurrentHashMap<>();
    private final Freshness freshness;
    private final ToDoubleFunction<Security> move;

    private Securities(Securities base, ToDoubleFunction<Security> move) {
        this.byId = base.byId;
        this.latestPrices = base.latestPrices;
        this.payments = base.payments;
        this.freshness = base.freshness;
        this.move = move;
    }

    Securities(Collection<Security> securities, Collection<Price> prices, Freshness freshness) {
        this.byId = new HashMap<>();
        this.latestPrices = new HashMap<>();
        this.payments = new ConcurrentHashMap<>();
        this.move = security -> 1;
        this.freshness = freshness;
        securities.forEach(security -> byId.put(security.id(), security));
        for (Price price : prices) {
            if (freshness.accepts(price.date())) {
                latestPrices.merge(price.securityId(), price, (a, b) -> a.date().isAfter(b.date()) ? a : b);
            }
        }
    }

    Securities shifted(MarketShift shift, Curves before, Curves after) {
        return new Securities(
                this, security -> byPrice(security, shift.price(security.id())) * byCurve(security, before, after));
    }

    private double byPrice(Security security, double shift) {
        return shift == 0 ? 1 : 1 + shift * quotedShare(security);
    }

    /** The part of its Market Value that is its price, and not accrued interest. */
    public double quotedShare(Security security) {
        Price price = latestPrices.get(security.id());
        if (price == null
                || security.kind() != Security.Kind.BOND
                || (price.accrued() == null && !security.hasCouponTerms())) {
            return 1;
        }
        double dirty = price.mid().doubleValue() + accrued(security, price).toDouble();
        return dirty == 0 ? 1 : price.mid().doubleValue() / dirty;
    }

    @SuppressWarnings("ReferenceEquality") // a curve that does not move is the same object
    private double byCurve(Security security, Curves before, Curves after) {
        CurveId id = new CurveId.Discount(security.currency());
        Curve curve = before.find(id).orElse(null);
        return curve == null || curve == after.get(id)
                ? 1
                : payments.computeIfAbsent(security.id(), unused -> BondPayments.of(security, freshness.today()))
                        .ratio(after.get(id), curve);
    }

    /** Its Market Value here over that in the market from which this one was shifted. */
    public double move(Security security) {
        return move.applyAsDouble(security);
    }

    /** In order of id. */
    public List<Security> all() {
        return byId.values().stream().sorted(Comparator.comparing(Security::id)).toList();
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
        return known != null
                ? known
                : unitValues.computeIfAbsent(security.id(), unused -> moved(security, priced(security)));
    }

    private Real moved(Security security, Real value) {
        double ratio = move(security);
        return ratio == 1 ? value : value.times(Real.estimate(ratio));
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
