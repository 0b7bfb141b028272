package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Money;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.CallTerms;
import io.margrave.market.Curve;
import io.margrave.market.CurveId;
import io.margrave.market.Market;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one date in which a jump is looked for, by subject: {@code FX EUR/CZK}, {@code PRICE}, {@code FIXING}
 * or {@code VOLATILITY} with a name, and {@code TERM} with a column and an agreement.
 */
public final class Levels {
    static final String FX = "FX ";
    static final String PRICE = "PRICE ";
    static final String FIXING = "FIXING ";
    static final String VOLATILITY = "VOLATILITY ";
    static final String TERM = "TERM ";
    static final String CURVE = "CURVE ";
    static final Map<String, Function<CallTerms, Money>> TERMS = Map.of(
            "threshold_us",
            CallTerms::thresholdUs,
            "threshold_them",
            CallTerms::thresholdThem,
            "minimum_transfer",
            CallTerms::minimumTransfer,
            "independent_amount_us",
            CallTerms::independentAmountUs,
            "independent_amount_them",
            CallTerms::independentAmountThem,
            "rounding",
            CallTerms::rounding);

    /** A pair is named as the market quotes it. */
    private static final String FIRST_IN_A_PAIR = "CHF USD GBP EUR";

    private final SortedMap<String, Double> values;
    private final Map<CurveId, Curve> curves = new HashMap<>();
    private final Set<Currency> currencies = new TreeSet<>();
    private final Map<CurrencyPair, Double> rates = new ConcurrentHashMap<>();

    public Levels(SortedMap<String, Double> values, Collection<Curve> curves) {
        this.values = values;
        curves.forEach(curve -> this.curves.put(curve.id(), curve));
        for (String subject : values.subMap(FX, FX + Character.MAX_VALUE).keySet()) {
            currencies.addAll(List.of(pairOf(subject).unit(), pairOf(subject).counter()));
        }
    }

    static Levels of(Market market, Agreements agreements) {
        SortedMap<String, Double> values = new TreeMap<>(CurveMarks.of(market));
        market.fxRates().latestMids().forEach((pair, mid) -> values.put(FX + pair, mid.doubleValue()));
        market.securities()
                .latestPrices()
                .forEach(price ->
                        values.put(PRICE + price.securityId(), price.mid().doubleValue()));
        market.latestFixings().forEach((index, rate) -> values.put(FIXING + index, rate.doubleValue()));
        market.volatilities()
                .all()
                .forEach(surface -> values.merge(VOLATILITY + surface.name(), surface.highest(), Math::max));
        for (Agreement agreement : agreements.all()) {
            TERMS.forEach((column, term) -> {
                Money amount = term.apply(agreement.callTerms());
                if (!amount.isZero()) {
                    values.put(term(column, agreement.id()), amount.toDouble());
                }
            });
        }
        return new Levels(values, market.curves().all());
    }

    static String term(String column, String agreementId) {
        return TERM + column + " " + agreementId;
    }

    static String pair(Currency one, Currency other) {
        int rank = FIRST_IN_A_PAIR.indexOf(one.code()) - FIRST_IN_A_PAIR.indexOf(other.code());
        boolean inOrder = rank != 0 ? rank > 0 : one.compareTo(other) < 0;
        return FX + (inOrder ? one + "/" + other : other + "/" + one);
    }

    private static CurrencyPair pairOf(String subject) {
        int slash = subject.indexOf('/');
        return new CurrencyPair(
                Currency.of(subject.substring(FX.length(), slash)), Currency.of(subject.substring(slash + 1)));
    }

    static String nameIn(String subject) {
        return subject.substring(subject.indexOf(' ') + 1);
    }

    /** As they are published. */
    public SortedMap<String, Double> values() {
        return values;
    }

    /** With every curve, and every cross of its exchange rates. */
    Set<String> subjects() {
        Set<String> subjects = new HashSet<>(values.keySet());
        curves.keySet().forEach(id -> subjects.add(CURVE + id));
        currencies.forEach(one -> currencies.stream()
                .filter(other -> !other.equals(one))
                .forEach(other -> subjects.add(pair(one, other))));
        return subjects;
    }

    @Nullable
    Curve curve(String subject) {
        return curves.get(CurveId.of(nameIn(subject)));
    }

    /** NaN if this date has none. */
    double of(String subject) {
        return subject.startsWith(FX)
                ? rate(pairOf(subject).unit(), pairOf(subject).counter())
                : values.getOrDefault(subject, Double.NaN);
    }

    /** A security's mid, or NaN. */
    public double price(String securityId) {
        return of(PRICE + securityId);
    }

    /** The highest of an index or pair, or NaN. */
    public double volatility(String name) {
        return of(VOLATILITY + name);
    }

    public Collection<Curve> curves() {
        return curves.values();
    }

    /** Units of {@code to} for one of {@code from}, or NaN. */
    public double rate(Currency from, Currency to) {
        return from.equals(to)
                ? 1
                : rates.computeIfAbsent(new CurrencyPair(from, to), unused -> {
                    double rate = quoted(from, to);
                    for (Iterator<Currency> others = currencies.iterator(); Double.isNaN(rate) && others.hasNext(); ) {
                        Currency through = others.next();
                        rate = quoted(from, through) * quoted(through, to);
                    }
                    return rate;
                });
    }

    private double quoted(Currency from, Currency to) {
        return values.getOrDefault(FX + from + "/" + to, 1 / values.getOrDefault(FX + to + "/" + from, Double.NaN));
    }
}
