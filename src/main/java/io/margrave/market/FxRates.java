package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Exchange rates: the mid of the direct or inverse quote, else a cross through one other currency, both legs from
 * one source and date. Among sources the first given wins, and a quote wins over a cross.
 */
public final class FxRates {
    private static final List<Currency> USUAL_CROSSES = List.of(Currency.EUR, Currency.USD, Currency.CZK);

    private record Sheet(String source, LocalDate date) {}

    /** One quote on the way from one currency to another. */
    private record Hop(FxQuote quote, boolean inverted) {
        Real oriented(Real rate) {
            return inverted ? rate.inverse() : rate;
        }
    }

    private final Map<Sheet, Map<CurrencyPair, FxQuote>> sheets;
    private final Set<String> sources;
    private final Map<CurrencyPair, Optional<Real>> todays = new ConcurrentHashMap<>();
    private final Curves curves;
    private final Freshness freshness;
    private final MarketShift shift;

    private FxRates(
            Map<Sheet, Map<CurrencyPair, FxQuote>> sheets,
            Set<String> sources,
            Curves curves,
            Freshness freshness,
            MarketShift shift) {
        this.shift = shift;
        this.sheets = sheets;
        this.sources = sources;
        this.curves = curves;
        this.freshness = freshness;
    }

    FxRates(List<FxQuote> quotes, Curves curves, Freshness freshness) {
        this(new HashMap<>(), new LinkedHashSet<>(), curves, freshness, MarketShift.NONE);
        for (FxQuote quote : quotes) {
            sources.add(quote.source());
            sheets.computeIfAbsent(new Sheet(quote.source(), quote.date()), unused -> new HashMap<>())
                    .put(quote.pair(), quote);
        }
    }

    FxRates withCurves(Curves other) {
        return new FxRates(sheets, sources, other, freshness, shift);
    }

    FxRates shifted(Curves moved, MarketShift by) {
        return new FxRates(sheets, sources, moved, freshness, by);
    }

    /** Those that have a quote recent enough to use, in order. */
    public SortedSet<Currency> currencies() {
        SortedSet<Currency> quoted = new TreeSet<>();
        sheets.forEach((sheet, quotes) -> {
            if (freshness.accepts(sheet.date())) {
                quotes.keySet().forEach(pair -> quoted.addAll(List.of(pair.unit(), pair.counter())));
            }
        });
        return quoted;
    }

    /** The latest mid that is recent enough to use, as it was published, or NaN. It warns of nothing. */
    public double latestOrNaN(Currency from, Currency to) {
        return Stream.iterate(freshness.today(), freshness::accepts, date -> date.minusDays(1))
                .flatMap(date -> fixing(new CurrencyPair(from, to), date, null).stream())
                .mapToDouble(Real::toDouble)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Real shifted(CurrencyPair pair, Real rate) {
        double ratio = (1 + shift.worth(pair.unit())) / (1 + shift.worth(pair.counter()));
        return ratio == 1 ? rate : rate.times(Real.estimate(ratio));
    }

    FxRates withQuotes(List<FxQuote> other) {
        return new FxRates(other, curves, freshness);
    }

    /** Units of {@code to} for one of {@code from}, for exchange on the valuation date. Refuses if there is none. */
    public Real today(Currency from, Currency to) {
        return from.equals(to)
                ? Real.ONE
                : findToday(from, to)
                        .orElseThrow(() -> new Refusal(
                                MarketCode.MISSING_FX_RATE,
                                "There is no " + from + "/" + to + " rate" + freshness.remedy("fx-rates")));
    }

    /** As {@link #today}, for two different currencies, where a missing rate is no fault. */
    public Optional<Real> findToday(Currency from, Currency to) {
        CurrencyPair pair = new CurrencyPair(from, to);
        Optional<Real> known = todays.get(pair);
        return known != null ? known : todays.computeIfAbsent(pair, this::latest);
    }

    /** The latest usable mid of each pair that is quoted, from the first source that has it. It gives no warning. */
    public Map<CurrencyPair, BigDecimal> latestMids() {
        Map<CurrencyPair, BigDecimal> mids = new HashMap<>();
        for (LocalDate date = freshness.today(); freshness.accepts(date); date = date.minusDays(1)) {
            for (String source : sources) {
                Map<CurrencyPair, BigDecimal> earlier = new HashMap<>(mids);
                sheets.getOrDefault(new Sheet(source, date), Map.of()).forEach((pair, quote) -> {
                    if (!earlier.containsKey(pair) && !earlier.containsKey(pair.inverse())) {
                        mids.put(pair, quote.mid());
                    }
                });
            }
        }
        return mids;
    }

    /** Today's rate times the ratio of the two currencies' discount factors. */
    public Real forward(Currency from, Currency to, int day) {
        return today(from, to).times(carry(from, to, day));
    }

    /** The mid published for a date, up to the valuation date, by the source if one is named. */
    public Optional<Real> fixing(CurrencyPair pair, LocalDate date, @Nullable String source) {
        List<Hop> route = date.isAfter(freshness.today())
                ? List.of()
                : route(pair, date, source == null ? sources : Set.of(source));
        return route.stream()
                .map(hop -> hop.oriented(Real.of(hop.quote().mid())))
                .reduce(Real::times);
    }

    private Optional<Real> latest(CurrencyPair pair) {
        for (LocalDate date = freshness.today(); freshness.accepts(date); date = date.minusDays(1)) {
            List<Hop> route = route(pair, date, sources);
            if (!route.isEmpty()) {
                freshness.warnIfOld(date, "The " + pair + " rate");
                warnIfSourcesCompete(pair, date, route.get(0).quote().source());
                Real rate = Real.ONE;
                for (Hop hop : route) {
                    rate = rate.times(hop.oriented(forExchangeToday(hop.quote())));
                }
                return Optional.of(shifted(pair, rate));
            }
        }
        return Optional.empty();
    }

    private void warnIfSourcesCompete(CurrencyPair pair, LocalDate date, String chosen) {
        if (sources.stream()
                .anyMatch(other -> !other.equals(chosen)
                        && !route(pair, date, Set.of(other)).isEmpty())) {
            freshness
                    .warnings()
                    .add(
                            MarketCode.SEVERAL_FX_SOURCES,
                            "Several sources give " + pair + ". The run uses "
                                    + (chosen.isEmpty() ? "the one with no name" : chosen) + ".");
        }
    }

    private Real forExchangeToday(FxQuote quote) {
        Real mid = Real.of(quote.mid());
        LocalDate valueDate = quote.valueDate();
        return valueDate == null || !valueDate.isAfter(freshness.today())
                ? mid
                : mid.dividedBy(carry(quote.pair().unit(), quote.pair().counter(), Days.of(valueDate)));
    }

    private Real carry(Currency from, Currency to, int day) {
        return curves.discounting(from)
                .discountFactor(day)
                .dividedBy(curves.discounting(to).discountFactor(day));
    }

    private List<Hop> route(CurrencyPair pair, LocalDate date, Set<String> candidates) {
        List<Hop> cross = List.of();
        for (String source : candidates) {
            Map<CurrencyPair, FxQuote> sheet = sheets.getOrDefault(new Sheet(source, date), Map.of());
            Hop direct = hop(sheet, pair.unit(), pair.counter());
            if (direct != null) {
                return List.of(direct);
            }
            cross = cross.isEmpty() ? cross(sheet, pair) : cross;
        }
        return cross;
    }

    private static List<Hop> cross(Map<CurrencyPair, FxQuote> sheet, CurrencyPair pair) {
        List<Hop> usual = crossThrough(USUAL_CROSSES, sheet, pair);
        if (!usual.isEmpty()) {
            return usual;
        }
        List<Currency> others = new ArrayList<>();
        sheet.keySet().forEach(quoted -> others.addAll(List.of(quoted.unit(), quoted.counter())));
        others.sort(Comparator.naturalOrder());
        return crossThrough(others, sheet, pair);
    }

    private static List<Hop> crossThrough(
            List<Currency> candidates, Map<CurrencyPair, FxQuote> sheet, CurrencyPair pair) {
        for (Currency through : candidates) {
            Hop first = hop(sheet, pair.unit(), through);
            Hop second = hop(sheet, through, pair.counter());
            if (first != null && second != null) {
                return List.of(first, second);
            }
        }
        return List.of();
    }

    private static @Nullable Hop hop(Map<CurrencyPair, FxQuote> sheet, Currency from, Currency to) {
        if (from.equals(to)) {
            return null;
        }
        FxQuote direct = sheet.get(new CurrencyPair(from, to));
        FxQuote inverse = sheet.get(new CurrencyPair(to, from));
        return direct != null ? new Hop(direct, false) : inverse != null ? new Hop(inverse, true) : null;
    }
}
