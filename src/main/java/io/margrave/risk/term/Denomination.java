package io.margrave.risk.term;

import io.margrave.basics.Currency;
import org.jspecify.annotations.Nullable;

/**
 * What an amount is in, and what it counts in.
 *
 * @param collateral the cash that secures it, which chooses its discount curve
 * @param securityId the security with whose Market Value it moves
 */
public record Denomination(
        Currency currency, Currency base, @Nullable Currency collateral, @Nullable String securityId) {

    void writeTo(Packer out) {
        out.text(currency.code())
                .text(base.code())
                .text(collateral == null ? "" : collateral.code())
                .text(securityId == null ? "" : securityId);
    }

    static Denomination readFrom(Unpacker in) {
        Currency currency = Currency.of(in.text());
        Currency base = Currency.of(in.text());
        String collateral = in.text();
        String securityId = in.text();
        return new Denomination(
                currency,
                base,
                collateral.isEmpty() ? null : Currency.of(collateral),
                securityId.isEmpty() ? null : securityId);
    }
}
