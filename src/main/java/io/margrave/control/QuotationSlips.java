package io.margrave.control;

import io.margrave.market.Market;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a slip in a dealer's quotation from a move of the market. A value near zero moves by any factor, so a slip must
 * look like one, and be large enough to be called for.
 *
 * @param ratesAreSound false if an exchange rate has its own finding, and so may be what moved the value
 */
record QuotationSlips(ControlTerms terms, Market market, boolean ratesAreSound) {
    /** Of a trade's size. A smaller value may cross zero on any day. */
    private static final double NEAR_ZERO = 0.01;

    /** While a finding waits, the market takes the value further from its exact image. */
    private static final double LASTING_NEARNESS = 0.75;

    /** What to check; null if nothing seems wrong. {@code worth} is today's value in the Base Currency. */
    @Nullable
    String seenIn(TradeRecord was, TradeRecord now, double worth) {
        double ratio = (double) now.value() / was.value();
        double inOwnCurrency = (double) now.shape().quotation() / was.shape().quotation();
        double nearness = was.since() != 0 ? LASTING_NEARNESS : terms.limit(Limit.QUOTATION_NEARNESS);
        if (was.value() == 0) {
            return null;
        }
        if (terms.reaches(Math.abs(ratio), Limit.QUOTATION_FACTOR)
                && (ratesAreSound || terms.reaches(Math.abs(inOwnCurrency), Limit.QUOTATION_FACTOR))) {
            return "Check its unit.";
        }
        if (Math.abs(ratio + 1) < nearness
                && Math.abs(worth) >= NEAR_ZERO * now.shape().baseSize()) {
            return "Check its sign: it is positive when the trade is in our favour.";
        }
        if (Math.abs(ratio * 1e3 - 1) < nearness || Math.abs(ratio * 1e6 - 1) < nearness) {
            return "Check that it is not in thousands or millions.";
        }
        return ratesAreSound && Math.abs(inOwnCurrency - 1) < nearness && terms.differBy(ratio, 1, Limit.FX_RATE_FACTOR)
                ? "Check its currency, and each dealer's figure."
                : null;
    }

    /** Whether it passes for today's, and is the very figure of the previous date. An older one has its own warning. */
    boolean isRepeated(TradeRecord was, TradeRecord now) {
        if (now.shape().quotation() != was.shape().quotation() || now.value() == 0) {
            return false;
        }
        LocalDate dated = market.quotations().of(now.id()).get(0).date();
        return dated == null || dated.equals(terms.date());
    }
}
