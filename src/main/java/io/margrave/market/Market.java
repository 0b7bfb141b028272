package io.margrave.market;

import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Warnings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All that is known on one valuation date. Safe to share between threads. What it lacks, it refuses. */
public final class Market {

    /** A corrected payment whose difference and interest have been paid (IR 4(10)). */
    public record SettledCorrection(String tradeId, LocalDate paymentDate) {}

    private final LocalDate date;
    private final int today;
    private final Indices indices;
    private final Fixings fixings;
    private final Curves curves;
    private final FxRates fxRates;
    private final Volatilities volatilities;
    private final Quotations quotations;
    private final Securities securities;
    private final List<Fixings.Correction> corrections;
    private final Set<SettledCorrection> settledCorrections;
    private final ModelSettings models;
    private final CalibratedCurves calibrated;
    private final boolean isShifted;
    private final Map<RateIndex, PriceSource> sources;
    private final Map<Currency, Market> secured = new ConcurrentHashMap<>();

    private Market(Builder builder) {
        Freshness freshness = new Freshness(builder.date, builder.maxAgeDays, builder.warnings);
        date = builder.date;
        today = Days.of(date);
        indices = builder.indices;
        fixings = builder.fixings;
        curves = new Curves(builder.curves);
        fxRates = new FxRates(builder.fxQuotes, curves, freshness);
        volatilities = new Volatilities(builder.surfaces);
        quotations = new Quotations(builder.quotations, freshness);
        securities = new Securities(builder.securities, builder.prices, freshness);
        corrections = fixings.correctionsPublishedBy(date);
        settledCorrections = Set.copyOf(builder.settledCorrections);
        models = builder.models;
        calibrated = builder.calibrated;
        isShifted = false;
        sources = new ConcurrentHashMap<>();
    }

    private Market(Market base, Curves curves, FxRates fxRates, Map<RateIndex, PriceSource> sources) {
        this(base, curves, fxRates, sources, base.volatilities, base.securities, base.isShifted);
    }

    private Market(
            Market base,
            Curves curves,
            FxRates fxRates,
            Map<RateIndex, PriceSource> sources,
            Volatilities volatilities,
            Securities securities,
            boolean isShifted) {
        this.isShifted = isShifted;
        this.calibrated = base.calibrated;
        this.date = base.date;
        this.today = base.today;
        this.indices = base.indices;
        this.fixings = base.fixings;
        this.curves = curves;
        this.fxRates = fxRates;
        this.volatilities = volatilities;
        this.quotations = base.quotations;
        this.securities = securities;
        this.corrections = base.corrections;
        this.settledCorrections = base.settledCorrections;
        this.models = base.models;
        this.sources = sources;
    }

    /** This market after a move. That costs a few microseconds, and fills its own caches as it is used. */
    public Market shifted(MarketShift shift) {
        if (isShifted) {
            throw new IllegalStateException("A shift applies to the day's own market");
        }
        Curves moved = curves.shifted(shift);
        return new Market(
                this,
                moved,
                fxRates.shifted(moved, shift),
                new ConcurrentHashMap<>(),
                volatilities.shifted(shift),
                securities.shifted(shift, curves, moved),
                true);
    }

    /** If so, its rates say nothing of whether a trade's terms are plausible. */
    public boolean isShifted() {
        return isShifted;
    }

    /** The quotes from which curves were calibrated; none if every curve was given. */
    public List<CurveQuote> curveQuotes() {
        return calibrated.quotes();
    }

    public CalibratedCurves calibrated() {
        return calibrated;
    }

    /** This market with other curves in place of all its own. The rest is shared, and not copied. */
    public Market withCurves(Collection<Curve> all) {
        Curves other = new Curves(all).securedIn(curves.collateral());
        return new Market(this, other, fxRates.withCurves(other), new ConcurrentHashMap<>());
    }

    /**
     * This market as it is for payments that cash in a currency secures: discount factors and forward exchange rates
     * follow that currency, and index forecasts stay. With null it is this market itself.
     */
    public Market securedIn(@Nullable Currency collateral) {
        if (collateral == null) {
            return this;
        }
        Market known = secured.get(collateral);
        return known != null
                ? known
                : secured.computeIfAbsent(collateral, cash -> {
                    Curves other = curves.securedIn(cash);
                    return new Market(this, other, fxRates.withCurves(other), sources);
                });
    }

    /** This market with other exchange rates in place of all its own. The rest is shared, and not copied. */
    public Market withFxQuotes(List<FxQuote> all) {
        return new Market(this, curves, fxRates.withQuotes(all), sources);
    }

    /** The market adds to {@code warnings} as it is used: when it gives an old rate, for one. */
    public static Builder builder(LocalDate date, Indices indices, Warnings warnings) {
        return new Builder(Days.requireCovered(date), indices, warnings);
    }

    public LocalDate date() {
        return date;
    }

    /** The valuation date as one of {@link Days}. */
    public int today() {
        return today;
    }

    public Calendars calendars() {
        return indices.calendars();
    }

    public Indices indices() {
        return indices;
    }

    public PriceSource source(RateIndex index) {
        PriceSource known = sources.get(index);
        return known != null ? known : sources.computeIfAbsent(index, unused -> new PriceSource(index, fixings, this));
    }

    /** By the name of their index, as first published. */
    public Map<String, BigDecimal> latestFixings() {
        return fixings.latestBy(today);
    }

    public Curves curves() {
        return curves;
    }

    /** The currency that a curve discounts, or that of the index which it forecasts. */
    public Currency currencyOf(Curve curve) {
        return curve.id() instanceof CurveId.Forecast
                ? indices.named(curve.name()).currency()
                : Currency.of(curve.name().substring(0, 3));
    }

    public FxRates fxRates() {
        return fxRates;
    }

    public Volatilities volatilities() {
        return volatilities;
    }

    public ModelSettings models() {
        return models;
    }

    public Quotations quotations() {
        return quotations;
    }

    public Securities securities() {
        return securities;
    }

    /** The corrections published so far, to any index. */
    public List<Fixings.Correction> corrections() {
        return corrections;
    }

    public boolean isSettled(SettledCorrection correction) {
        return settledCorrections.contains(correction);
    }

    /** MA 1(2): an item at today's exchange rate, rounded once, in the Base Currency. */
    public Money inBase(Real amount, Currency currency, Currency base) {
        return Money.of(base, amount.times(fxRates.today(currency, base)));
    }

    /** Gathers a market's parts, each of them optional. They must not change afterwards. */
    public static final class Builder {
        private final LocalDate date;
        private final Indices indices;
        private final Warnings warnings;
        private int maxAgeDays;
        private ModelSettings models = ModelSettings.USUAL;
        private CalibratedCurves calibrated = CalibratedCurves.NONE;
        private Fixings fixings = new Fixings();
        private Collection<Curve> curves = List.of();
        private List<FxQuote> fxQuotes = List.of();
        private Collection<Surface> surfaces = List.of();
        private Collection<Quotation> quotations = List.of();
        private Collection<Security> securities = List.of();
        private Collection<Price> prices = List.of();
        private Collection<SettledCorrection> settledCorrections = List.of();

        private Builder(LocalDate date, Indices indices, Warnings warnings) {
            this.date = date;
            this.indices = indices;
            this.warnings = warnings;
        }

        public Builder maxAgeDays(int days) {
            maxAgeDays = days;
            return this;
        }

        public Builder models(ModelSettings settings) {
            models = settings;
            return this;
        }

        public Builder fixings(Fixings all) {
            fixings = all;
            return this;
        }

        public Builder curves(Collection<Curve> all) {
            curves = all;
            return this;
        }

        public Builder calibrated(CalibratedCurves origin) {
            calibrated = origin;
            return this;
        }

        /** Sources are preferred in the order in which they first appear. */
        public Builder fxQuotes(List<FxQuote> all) {
            fxQuotes = all;
            return this;
        }

        public Builder surfaces(Collection<Surface> all) {
            surfaces = all;
            return this;
        }

        public Builder quotations(Collection<Quotation> all) {
            quotations = all;
            return this;
        }

        public Builder securities(Collection<Security> all, Collection<Price> theirPrices) {
            securities = all;
            prices = theirPrices;
            return this;
        }

        public Builder settledCorrections(Collection<SettledCorrection> all) {
            settledCorrections = all;
            return this;
        }

        public Market build() {
            return new Market(this);
        }
    }
}
