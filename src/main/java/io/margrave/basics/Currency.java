package io.margrave.basics;

import io.margrave.basics.code.MarketCode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An ISO 4217 currency. There is one instance for each code. */
public final class Currency implements Comparable<Currency> {
    private static final int MOST_DIGITS = 3;
    private static final Map<String, Currency> KNOWN = new ConcurrentHashMap<>();

    public static final Currency CZK = of("CZK");
    public static final Currency EUR = of("EUR");
    public static final Currency USD = of("USD");

    private final String code;
    private final int minorDigits;

    private Currency(String code) {
        this.code = code;
        this.minorDigits = minorDigitsOf(code);
    }

    /** The currency with this upper-case code; refuses a code that names none. */
    public static Currency of(String code) {
        Currency known = KNOWN.get(code);
        return known != null ? known : KNOWN.computeIfAbsent(code, Currency::new);
    }

    private static int minorDigitsOf(String code) {
        int digits;
        try {
            // The offshore renminbi trades under a code that ISO does not list.
            digits = java.util.Currency.getInstance(code.equals("CNH") ? "CNY" : code)
                    .getDefaultFractionDigits();
        } catch (IllegalArgumentException unknown) {
            digits = -1;
        }
        if (digits < 0 || digits > MOST_DIGITS) {
            throw new Refusal(
                    MarketCode.UNKNOWN_CURRENCY,
                    "'" + code + "' is not a currency. Use an ISO 4217 code such as CZK or EUR.");
        }
        return digits;
    }

    public String code() {
        return code;
    }

    /** Decimal places of the minor unit, from 0 to 3. */
    public int minorDigits() {
        return minorDigits;
    }

    @Override
    public int compareTo(Currency other) {
        return code.compareTo(other.code);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }
}
