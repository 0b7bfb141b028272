package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A class of assets that is specified as eligible. A term that is absent admits anything.
 *
 * @param kind absent for securities of either kind, or for the {@code asset}
 * @param overMonths the remaining maturity is longer than this
 * @param upToMonths and no longer than this
 * @param fxHaircut in place of the agreement's
 */
public record EligibilityRule(
        @Nullable Party holder,
        @Nullable String asset,
        @Nullable Kind kind,
        @Nullable String issuerCountry,
        @Nullable Boolean government,
        @Nullable Currency currency,
        @Nullable Integer overMonths,
        @Nullable Integer upToMonths,
        BigDecimal valuationPercentage,
        @Nullable BigDecimal fxHaircut) {
    /** Cash, or a kind of security. */
    public enum Kind {
        CASH,
        BOND,
        EQUITY
    }

    boolean admits(Asset offered, Party recipient, LocalDate today) {
        if (!admits(holder, recipient) || !admits(currency, offered.currency())) {
            return false;
        }
        if (asset != null) {
            return asset.equals(offered.name());
        }
        if (!(offered instanceof Asset.Securities securities)) {
            return kind == Kind.CASH;
        }
        Security security = securities.security();
        LocalDate maturity = security.maturityDate();
        return admits(kind, security.kind() == Security.Kind.BOND ? Kind.BOND : Kind.EQUITY)
                && admits(issuerCountry, security.issuerCountry())
                && admits(government, security.government())
                && (overMonths == null || (maturity != null && maturity.isAfter(today.plusMonths(overMonths))))
                && (upToMonths == null || (maturity != null && !maturity.isAfter(today.plusMonths(upToMonths))));
    }

    private static boolean admits(@Nullable Object term, @Nullable Object value) {
        return term == null || term.equals(value);
    }

    /** Whether it is the narrower of two rules that admit one asset, and so decides. */
    boolean prevailsOver(EligibilityRule other) {
        if ((asset == null) != (other.asset == null)) {
            return asset != null;
        }
        return IntStream.range(0, terms().size())
                        .allMatch(i -> admits(other.terms().get(i), terms().get(i)))
                && from() >= other.from()
                && to() <= other.to();
    }

    /** Whether an asset could fall under both, on different terms, with neither rule the narrower. */
    public boolean conflictsWith(EligibilityRule other) {
        boolean overlap = (kind == Kind.CASH) == (other.kind == Kind.CASH)
                && IntStream.range(0, terms().size())
                        .allMatch(i -> other.terms().get(i) == null
                                || admits(terms().get(i), other.terms().get(i)))
                && Math.max(from(), other.from()) < Math.min(to(), other.to());
        boolean alike = valuationPercentage.compareTo(other.valuationPercentage) == 0
                && Comparator.nullsFirst(BigDecimal::compareTo).compare(fxHaircut, other.fxHaircut) == 0;
        return overlap && !alike && prevailsOver(other) == other.prevailsOver(this);
    }

    /** Only bonds mature, so a band implies that kind. */
    private List<@Nullable Object> terms() {
        boolean band = overMonths != null || upToMonths != null;
        return Arrays.asList(holder, asset, band ? Kind.BOND : kind, issuerCountry, government, currency);
    }

    private int from() {
        return overMonths == null ? 0 : overMonths;
    }

    private int to() {
        return upToMonths == null ? Integer.MAX_VALUE : upToMonths;
    }
}
