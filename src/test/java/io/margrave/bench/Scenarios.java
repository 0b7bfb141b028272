package io.margrave.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Scenarios for the benchmark, each with its own shape of move on every curve. */
final class Scenarios {
    private static final List<String> TENORS = List.of("3M", "1Y", "2Y", "5Y", "10Y", "30Y");

    private Scenarios() {}

    /** For the swaps, which have two curves. */
    static String ofRates(int count) {
        return rows(count, List.of("CZK", "CZK-PRIBOR-3M"), List.of());
    }

    /** For the mixed book: exchange rates, volatilities and prices move too. */
    static String ofEverything(int count) {
        return rows(
                count,
                List.of("CZK*", "EUR*", "USD*", "INR", "*-3M"),
                List.of("FX,EUR", "FX,USD", "FX,INR", "VOLATILITY,*", "PRICE,*"));
    }

    /** A curve's shift starts within 100 bp, and wanders by up to 40 bp from tenor to tenor. */
    private static String rows(int count, List<String> curves, List<String> relative) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("scenario,kind,name,shift,tenor\n");
        for (int scenario = 1; scenario <= count; scenario++) {
            for (String curve : curves) {
                double shift = random.nextDouble(-0.01, 0.01);
                for (String tenor : TENORS) {
                    rows.append(String.format(Locale.ROOT, "S%d,RATE,%s,%.6f,%s\n", scenario, curve, shift, tenor));
                    shift += random.nextDouble(-0.004, 0.004);
                }
            }
            for (String name : relative) {
                rows.append(String.format(Locale.ROOT, "S%d,%s,%.4f,\n", scenario, name, random.nextDouble(-0.1, 0.1)));
            }
        }
        return rows.toString();
    }
}
