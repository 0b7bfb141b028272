package io.margrave.margin;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Interest on Cash Margin (MA 2(4)): simple, day by day, and rounded once in its currency. It may be negative. */
public final class CashInterest {
    /** "The Interbank Rate less 0.10 per cent per annum". */
    private static final BigDecimal DEFAULT_SPREAD = new BigDecimal("-0.001");

    /** [assumed] The General Provisions define the Interbank Rate. */
    private static final Map<String, String> INTERBANK_RATES =
            Map.of("CZK", "CZK-CZEONIA", "EUR", "EUR-ESTR", "USD", "USD-SOFR");

    private static final int FIXING_DIGITS = 18;

    private record Span(RateIndex index, int from, int to) {}

    private final Market market;

    /** Thousands of holdings accrue from the same few dates. */
    private final Map<Span, BigDecimal> sumsOfFixings = new ConcurrentHashMap<>();

    public CashInterest(Market market) {
        this.market = market;
    }

    /** [reading] An agreed index applies to cash in its own currency; other cash takes its Interbank Rate. */
    public CashRate rateOn(Asset.Cash cash, CollateralTerms terms) {
        InterestTerms agreed = terms.interestOn(cash);
        if (agreed.rate() != null) {
            return new CashRate(null, agreed.rate(), agreed.dayCount());
        }
        RateIndex index = agreed.index();
        return new CashRate(
                index != null && index.currency().equals(cash.currency()) ? index : interbankRate(cash.currency()),
                agreed.spread() != null ? agreed.spread() : DEFAULT_SPREAD,
                agreed.dayCount());
    }

    private RateIndex interbankRate(Currency currency) {
        String name = INTERBANK_RATES.get(currency.code());
        if (name == null) {
            throw new Refusal(
                    MarginCode.MISSING_INTEREST_TERMS,
                    "asset",
                    "There is no default rate of interest on " + currency + " cash. Give it a cash_interest_rate or"
                            + " cash_interest_index in eligibility.");
        }
        return market.indices().named(name);
    }

    /** For each day held, from {@code from} up to but not including {@code to}. Refuses if a past fixing is missing. */
    Money between(LocalDate from, LocalDate to, Holding cash, CashRate rate) {
        Holding.Balances balances = cash.balances();
        LocalDate end = cash.returnedOn() != null && cash.returnedOn().isBefore(to) ? cash.returnedOn() : to;
        return Money.of(
                cash.asset().currency(),
                balances == null
                        ? on(cash.quantity(), Days.of(from), Days.of(end), rate)
                        : on(balances.changes(), from, to, rate));
    }

    /** Unrounded, on the daily balances that the changes make, from {@code from} up to but not including {@code to}. */
    public Real on(List<Holding.Change> changes, LocalDate from, LocalDate to, CashRate rate) {
        Real interest = Real.ZERO;
        for (Holding.Change change : changes) {
            interest = interest.plus(
                    on(change.quantity(), Math.max(Days.of(from), Days.of(change.date())), Days.of(to), rate));
        }
        return interest;
    }

    /** The yearly rate that a day bears. */
    public BigDecimal rateOf(LocalDate day, CashRate rate) {
        return rate.index() == null
                ? rate.rate()
                : rate.rate().add(sum(new Span(rate.index(), Days.of(day), Days.of(day) + 1)));
    }

    private Real on(BigDecimal quantity, int from, int end, CashRate rate) {
        int first = from;
        Real interest = Real.ZERO;
        // Year by year, since a day of a leap year may count for less.
        while (first < end) {
            int next = Math.min(
                    end, Days.of(LocalDate.ofEpochDay(first).withDayOfYear(1).plusYears(1)));
            BigDecimal sumOfRates = rate.rate().multiply(BigDecimal.valueOf(next - first));
            if (rate.index() != null) {
                sumOfRates =
                        sumOfRates.add(sumsOfFixings.computeIfAbsent(new Span(rate.index(), first, next), this::sum));
            }
            interest = interest.plus(Real.of(quantity.multiply(sumOfRates)).times(rate.fractionOf(first)));
            first = next;
        }
        return interest;
    }

    private BigDecimal sum(Span span) {
        PriceSource source = market.source(span.index());
        BigDecimal sum = BigDecimal.ZERO;
        for (int day = span.from(); day < span.to(); day++) {
            sum = sum.add(source.on(fixingDay(day, source)).rate().toDecimal(FIXING_DIGITS, RoundingMode.HALF_UP));
        }
        return sum;
    }

    /**
     * A holiday takes the fixing before it, and [reading] so does a day that is declared disrupted. A day that is not
     * yet published takes the latest fixing, never a forecast.
     */
    private int fixingDay(int day, PriceSource source) {
        BusinessCalendar calendar = source.index().calendar();
        int latest = source.isPublished(market.today()) ? market.today() : market.today() - 1;
        int fixingDay = calendar.previousOrSame(Math.min(day, latest));
        while (source.isDisrupted(fixingDay)) {
            fixingDay = calendar.shift(fixingDay, -1);
        }
        return fixingDay;
    }
}
