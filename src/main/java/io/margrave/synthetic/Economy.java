package io.margrave.synthetic;

import java.util.List;

/** The made-up currencies, with the levels around which both the market and the trades are drawn. */
enum Economy {
    CZK(1, 0.035, 0.041, "CZPR", "CZK-CZEONIA", List.of("CZK-PRIBOR-3M", "CZK-PRIBOR-6M")),
    EUR(24.4, 0.020, 0.029, "EUTA", "EUR-ESTR", List.of("EUR-EURIBOR-3M", "EUR-EURIBOR-6M")),
    USD(20.9, 0.037, 0.039, "USNY", "USD-SOFR", List.of()),
    INR(0.224, 0.061, 0.067, "", "", List.of());

    private final double inKoruny;
    private final double shortRate;
    private final double longRate;
    private final String calendar;
    private final String overnightIndex;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> termIndices;

    Economy(
            double inKoruny,
            double shortRate,
            double longRate,
            String calendar,
            String overnightIndex,
            List<String> termIndices) {
        this.inKoruny = inKoruny;
        this.shortRate = shortRate;
        this.longRate = longRate;
        this.calendar = calendar;
        this.overnightIndex = overnightIndex;
        this.termIndices = termIndices;
    }

    double zeroRate(double years) {
        return longRate + (shortRate - longRate) / (1 + years / 4);
    }

    /** Units of the other currency for one of this. */
    double priceIn(Economy other) {
        return inKoruny / other.inKoruny;
    }

    /** A trade's size in this currency: from about one to 400 million koruny. */
    long notional(Dice dice) {
        return dice.size(1_000_000 / inKoruny);
    }

    /** A rate that might have been agreed at some time in the last few years. */
    double agreedRate(Dice dice) {
        return dice.around(zeroRate(5), 0.015);
    }

    String calendar() {
        return calendar;
    }

    String overnightIndex() {
        return overnightIndex;
    }

    /** The three-month index, then the six-month one. */
    List<String> termIndices() {
        return termIndices;
    }
}
