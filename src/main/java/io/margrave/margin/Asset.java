package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.market.Market;
import io.margrave.market.Security;
import java.util.Optional;

/** What can be transferred as Margin (MA 1(1)). */
public sealed interface Asset {

    /** A currency code or a security's id. */
    String name();

    Currency currency();

    /** The decimal places of the least quantity that can be transferred. */
    int quantityDigits();

    /** The asset that an instruction or the ledger names. Refuses a security that is not listed. */
    static Asset named(String name, Market market) {
        Optional<Security> security = market.securities().find(name);
        if (security.isPresent()) {
            return new Securities(security.get());
        }
        try {
            return new Cash(Currency.of(name));
        } catch (Refusal notACurrency) {
            throw new Refusal(
                    MarginCode.UNKNOWN_ASSET,
                    "asset",
                    "'" + name + "' is neither a currency nor in securities. Add it there, or mend it.");
        }
    }

    default boolean hasSpecialEvent() {
        return this instanceof Securities securities && securities.security().specialEvent() != null;
    }

    /** Cash Margin. */
    record Cash(Currency currency) implements Asset {
        @Override
        public String name() {
            return currency.code();
        }

        @Override
        public int quantityDigits() {
            return currency.minorDigits();
        }
    }

    /** Margin Securities, which move in whole shares or whole units of nominal. */
    record Securities(Security security) implements Asset {
        @Override
        public String name() {
            return security.id();
        }

        @Override
        public Currency currency() {
            return security.currency();
        }

        @Override
        public int quantityDigits() {
            return 0;
        }
    }
}
