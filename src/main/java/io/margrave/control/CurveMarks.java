package io.margrave.control;

import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.CurveQuote;
import io.margrave.market.Market;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;

/** What a date keeps among its {@link Levels} of each curve, beyond the nodes. */
final class CurveMarks {
    /** How far it reaches. */
    static final String YEARS = "YEARS ";

    /** A digest of its quotes. The same quotes give other nodes each day, so only they show a stale file. */
    static final String QUOTES = "QUOTES ";

    private static final double DAYS_IN_YEAR = 365;

    private CurveMarks() {}

    static Map<String, Double> of(Market market) {
        Map<String, Double> marks = new HashMap<>();
        for (Curve curve : market.curves().all()) {
            marks.put(YEARS + curve.id(), (Days.of(curve.nodes().lastKey()) - market.today()) / DAYS_IN_YEAR);
        }
        for (CurveQuote quote : market.curveQuotes()) {
            CRC32 digest = new CRC32();
            digest.update((quote.label() + " " + quote.quote().stripTrailingZeros()).getBytes(StandardCharsets.UTF_8));
            for (String name : quote.curve().split("\\|", -1)) {
                marks.merge(QUOTES + name, (double) digest.getValue(), Double::sum);
            }
        }
        return marks;
    }
}
