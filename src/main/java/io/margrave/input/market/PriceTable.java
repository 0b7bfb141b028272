package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.ASK;
import static io.margrave.input.market.MarketColumns.BID;
import static io.margrave.input.market.MarketColumns.DATE;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import io.margrave.market.Price;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code prices}. It may list securities that the book does not hold. */
final class PriceTable {
    private static final Column PRICE = Column.of("price");
    private static final Column ACCRUED = Column.of("accrued");

    static final Schema SCHEMA =
            Schema.of("prices").required(SecurityTable.SECURITY_ID, DATE).optional(PRICE, BID, ASK, ACCRUED);

    // A bond's price outside these bounds is likelier per 1, or per piece, than per 100.
    private static final int LOWEST_BOND_PRICE = 2;
    private static final int HIGHEST_BOND_PRICE = 500;

    private record Key(String securityId, LocalDate date) {}

    private PriceTable() {}

    static List<Price> read(Loading loading, List<Security> securities) {
        Map<String, Security.Kind> kinds = new HashMap<>();
        securities.forEach(security -> kinds.put(security.id(), security.kind()));
        Distinct<Key, Price> prices = new Distinct<>("the same security and date");
        loading.read(InputKind.PRICES, SCHEMA, row -> {
            Key key = new Key(row.text(SecurityTable.SECURITY_ID), row.date(DATE));
            BigDecimal accrued = row.has(ACCRUED) ? Distinct.plain(row.decimal(ACCRUED)) : null;
            Price price = new Price(key.securityId(), key.date(), MarketColumns.mid(row, PRICE), accrued);
            Security.Kind kind = kinds.get(key.securityId());
            if (kind == Security.Kind.EQUITY && accrued != null && accrued.signum() != 0) {
                throw row.refusal(
                        ACCRUED,
                        FileCode.NOT_APPLICABLE,
                        "is for a bond, and " + key.securityId() + " is an EQUITY. Remove it, or mend the kind.");
            }
            if (kind == Security.Kind.BOND) {
                warnUnlessPerHundred(price, loading.warnings());
            }
            prices.put(key, price, row);
        });
        return prices.values();
    }

    private static void warnUnlessPerHundred(Price price, Warnings warnings) {
        double mid = price.mid().doubleValue();
        if (mid < LOWEST_BOND_PRICE || mid > HIGHEST_BOND_PRICE) {
            warnings.add(
                    MarketCode.UNUSUAL_PRICE,
                    "The bond " + price.securityId() + " is priced at "
                            + price.mid().toPlainString() + " on " + price.date()
                            + ". That is read as per 100 of nominal.");
        }
    }
}
