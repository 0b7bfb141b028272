package io.margrave.risk.move;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.RiskCode;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The six rate shocks of the Basel standard on interest rate risk in the banking book. No floor is put under them. */
public enum SupervisoryShock {
    PARALLEL_UP(1, 0, 0),
    PARALLEL_DOWN(-1, 0, 0),
    SHORT_UP(0, 1, 0),
    SHORT_DOWN(0, -1, 0),
    STEEPENER(0, -0.65, 0.9),
    FLATTENER(0, 0.8, -0.6);

    /** One currency's sizes, in basis points. */
    public record Sizes(int parallel, int shortEnd, int longEnd) {
        @Override
        public String toString() {
            return parallel + "/" + shortEnd + "/" + longEnd;
        }
    }

    /** By currency code. */
    public static final Map<String, Sizes> USUAL_SIZES = Map.of(
            "CZK", new Sizes(200, 250, 100),
            "EUR", new Sizes(200, 250, 100),
            "USD", new Sizes(200, 300, 150),
            "GBP", new Sizes(250, 300, 150),
            "CHF", new Sizes(100, 150, 100),
            "PLN", new Sizes(250, 350, 150),
            "HUF", new Sizes(300, 450, 200));

    private static final double DECAY_YEARS = 4;

    private final double ofParallel;
    private final double ofShort;
    private final double ofLong;

    SupervisoryShock(double ofParallel, double ofShort, double ofLong) {
        this.ofParallel = ofParallel;
        this.ofShort = ofShort;
        this.ofLong = ofLong;
    }

    /** What is added to a zero rate, as a fraction. */
    public double at(double years, Sizes sizes) {
        double near = StrictMath.exp(-years / DECAY_YEARS);
        return (ofParallel * sizes.parallel()
                        + ofShort * sizes.shortEnd() * near
                        + ofLong * sizes.longEnd() * (1 - near))
                / 1e4;
    }

    /** All six, on every curve. Refuses a curve whose currency has neither usual sizes nor the job's own. */
    public static List<Scenario> scenarios(Market market, Map<String, Sizes> ownSizes) {
        Map<String, Sizes> byCurve = new HashMap<>();
        for (Curve curve : market.curves().all()) {
            String currency = market.currencyOf(curve).code();
            Sizes sizes = ownSizes.getOrDefault(currency, USUAL_SIZES.get(currency));
            if (sizes == null) {
                throw new Refusal(
                        RiskCode.MISSING_SHOCK_SIZES,
                        "The curve " + curve.name()
                                + " has no supervisory shock sizes. Under 'shock-sizes', give the parallel, short and long shock in basis points, as in '"
                                + currency + ": 200/250/100'.");
            }
            byCurve.put(curve.name(), sizes);
        }
        return Stream.of(values()).map(shock -> shock.scenario(byCurve)).toList();
    }

    private Scenario scenario(Map<String, Sizes> byCurve) {
        String name = "supervisory " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return new Scenario(name, Scenario.Source.SUPERVISORY, new MarketShift() {
            @Override
            public double zeroRate(String curve, int days) {
                return at(days / 365d, Objects.requireNonNull(byCurve.get(curve)));
            }
        });
    }
}
