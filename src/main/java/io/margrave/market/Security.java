package io.margrave.market;

import io.margrave.basics.Currency;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A bond or a share.
 *
 * @param issuerCountry in upper case
 * @param government whether a central government issued it (MA 2(5)(b))
 * @param specialEvent the special event that has befallen it, if any (MA 3(b))
 */
public record Security(
        String id,
        Kind kind,
        Currency currency,
        @Nullable String issuerCountry,
        boolean government,
        @Nullable LocalDate issueDate,
        @Nullable LocalDate maturityDate,
        @Nullable Coupon coupon,
        @Nullable String specialEvent) {

    /** A bond is counted by nominal and priced per 100; a share is counted and priced by the piece. */
    public enum Kind {
        BOND,
        EQUITY
    }
}
