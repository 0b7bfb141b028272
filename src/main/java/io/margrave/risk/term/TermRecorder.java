package io.margrave.risk.term;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.payment.AmountFormula;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Payment;
import io.margrave.payment.PaymentList;
import io.margrave.payment.Working;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Listens to the valuation of one trade after another, and turns its payments into terms. The run's shortcuts stay on.
 * For one thread.
 */
public final class TermRecorder implements Working, ForecastListener {

    /** Hears a trade's terms. */
    interface TermSink {
        /** {@code term} is a factor's number, shifted left to make room for the variant. */
        void shared(int term, double weight);

        /** A floored amount with a spread, which hardly any other trade would share. */
        void own(Factor factor, double spread, double weight);
    }

    /** Weights are netted as longs, and this leaves room for their fractions. */
    private static final double HEAVIEST = 1e13;

    /** One payment. Its key runs from the end of the one before. */
    private static final class Entry {
        Currency currency = Currency.CZK;

        @Nullable
        String securityId;

        AmountFormula formula = Factor.NO_FORMULA;
        int day;
        int keyEnd;
        double weight;
        double spread;
    }

    final Factors factors = new Factors();
    private final int today;
    private final Map<Object, RateForecast> remembered = new HashMap<>();

    /** By Reset Date: the number of the plain forecast, plus one. */
    private final Map<PriceSource, int[]> plainRates = new HashMap<>();

    private @Nullable PriceSource lastSource;
    private int[] ofLastSource = new int[0];
    private @Nullable Denomination lastDenomination;
    private int lastDenominationNumber;
    private AmountFormula lastFormula = Factor.NO_FORMULA;
    private int lastFormulaNumber;
    private final int noFormula = factors.formulas.of(Factor.NO_FORMULA);

    private Entry[] entries = {new Entry()};
    private int count;
    private long[] keys = new long[256];
    private int keyStart;
    private int keyEnd = 1;
    private boolean amountTold;
    private boolean whole = true;

    public TermRecorder(Market market) {
        today = market.today();
    }

    /** Forgets the trade before. */
    public TermRecorder nextTrade() {
        count = 0;
        keyStart = 0;
        whole = true;
        begin();
        return this;
    }

    /** Whether the terms say all about the payments heard. */
    public boolean isWhole() {
        return whole;
    }

    @Override
    public boolean isHeard() {
        return false;
    }

    @Override
    public ForecastListener forecasts() {
        return this;
    }

    @Override
    public void begin() {
        keyEnd = keyStart + 1;
        amountTold = false;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a market has one source for an index
    public void accrual(PriceSource source, int resetDay, double fraction) {
        if (source != lastSource) {
            lastSource = source;
            ofLastSource = plainRates.computeIfAbsent(source, unused -> new int[Days.SLOTS]);
        }
        int slot = Days.slot(resetDay);
        if (ofLastSource[slot] == 0) {
            double rate = source.plainForecast(resetDay);
            if (Double.isNaN(rate)) {
                return; // The amount is about to begin again, the long way.
            }
            ofLastSource[slot] = 1
                    + factors.rates.of(new RateForecast(
                            rate, List.of(source.forecastPart(source.index().fixingDay(resetDay), 1))));
        }
        accrual(ofLastSource[slot] - 1, fraction);
    }

    @Override
    public void accrual(RateForecast rate, double fraction) {
        accrual(factors.rates.of(rate), fraction);
    }

    private void accrual(int rate, double fraction) {
        makeRoom();
        keys[keyEnd++] = rate;
        keys[keyEnd++] = Double.doubleToRawLongBits(fraction);
    }

    private void makeRoom() {
        if (keyEnd + 2 > keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
    }

    @Override
    public RateForecast remembered(Object key, Supplier<RateForecast> forecast) {
        return remembered.computeIfAbsent(key, unused -> forecast.get());
    }

    @Override
    public void amount(AmountFormula formula, double notional, double spread) {
        Entry entry = entries[count];
        entry.formula = formula;
        entry.weight = notional;
        entry.spread = spread;
        amountTold = (notional >= 0 || !formula.floored())
                && Factor.variants(formula, (keyEnd - keyStart) / 2) <= Factor.MOST_VARIANTS;
    }

    @Override
    public void entered(PaymentList payments) {
        int last = payments.size() - 1;
        int day = payments.day(last);
        Money amount = payments.amount(last);
        if (day <= today) {
            begin();
        } else if (payments.state(last) == Payment.State.KNOWN) {
            fixed(amount.currency(), null, day, amount.toDouble());
        } else if (amountTold) {
            Payment.Direction leg = payments.leg(last);
            entries[count].weight *= leg == null ? 1 : leg.sign();
            close(amount.currency(), null, day);
        } else {
            whole = false;
            begin();
        }
    }

    /** An amount in a currency that is not discounted, and moves with a security's Market Value if one is named. */
    public void position(Currency currency, @Nullable String securityId, double amount) {
        fixed(currency, securityId, today, amount);
    }

    private void fixed(Currency currency, @Nullable String securityId, int day, double amount) {
        begin();
        Entry entry = entries[count];
        entry.formula = Factor.NO_FORMULA;
        entry.weight = amount;
        entry.spread = 0;
        close(currency, securityId, day);
    }

    private void close(Currency currency, @Nullable String securityId, int day) {
        Entry entry = entries[count++];
        entry.currency = currency;
        entry.securityId = securityId;
        entry.day = day;
        entry.keyEnd = keyEnd;
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, count + 1);
            entries[count] = new Entry();
        }
        makeRoom();
        keyStart = keyEnd;
        begin();
    }

    /** {@code collateral} secures the payments, and has no bearing on a position. */
    void emit(Currency base, @Nullable Currency collateral, TermSink sink) {
        int start = 0;
        for (int i = 0; i < count; i++) {
            Entry entry = entries[i];
            int denomination = numberOf(entry, base, entry.day == today ? null : collateral);
            keys[start] = Factors.head(denomination, numberOf(entry.formula), entry.day);
            if ((entry.formula.floored() && entry.spread != 0)
                    || !(Math.abs(entry.weight) * (1 + Math.abs(entry.spread)) < HEAVIEST)) {
                sink.own(factors.of(Arrays.copyOfRange(keys, start, entry.keyEnd)), entry.spread, entry.weight);
            } else {
                int term = factors.keys.numberOf(keys, start, entry.keyEnd) << Factor.VARIANT_BITS;
                int variants = entry.spread == 0 ? 1 : Factor.variants(entry.formula, (entry.keyEnd - start) / 2);
                for (int variant = 0; variant < variants; variant++) {
                    sink.shared(term + variant, entry.weight * Factor.shareOf(variant, variants, entry.spread));
                }
            }
            start = entry.keyEnd;
        }
    }

    private int numberOf(Entry entry, Currency base, @Nullable Currency collateral) {
        Denomination last = lastDenomination;
        if (last == null
                || !last.currency().equals(entry.currency)
                || !last.base().equals(base)
                || !Objects.equals(last.collateral(), collateral)
                || !Objects.equals(last.securityId(), entry.securityId)) {
            last = new Denomination(entry.currency, base, collateral, entry.securityId);
            lastDenomination = last;
            lastDenominationNumber = factors.denominations.of(last);
        }
        return lastDenominationNumber;
    }

    @SuppressWarnings("ReferenceEquality") // a miss only looks it up
    private int numberOf(AmountFormula formula) {
        if (formula == Factor.NO_FORMULA) {
            return noFormula;
        }
        if (formula != lastFormula) {
            lastFormulaNumber = formula.equals(lastFormula) ? lastFormulaNumber : factors.formulas.of(formula);
            lastFormula = formula;
        }
        return lastFormulaNumber;
    }

    /** The factors of all the terms so far, for {@link NettedTerms}. */
    public Packer factors() {
        Packer out = new Packer();
        factors.writeTo(out);
        return out;
    }
}
