package io.margrave.risk.move;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a sensitivity is taken to.
 *
 * @param name a curve, a currency, an index or pair, or a security
 * @param node for a RATE or a QUOTE
 * @param quote a QUOTE's instrument and tenor
 */
public record RiskFactor(RiskKind kind, String name, @Nullable LocalDate node, @Nullable String quote) {

    /** The move that a sensitivity is given for: 1 bp or 1%. */
    public double unit() {
        return node != null ? 1e-4 : 1e-2;
    }
}
