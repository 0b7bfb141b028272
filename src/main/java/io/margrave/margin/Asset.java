package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.market.Security;

/** What can be transferred as Margin (MA 1(1)). */
public sealed interface Asset {

    /** A currency code or a security's id. */
    String name();

    Currency currency();

    /** The decimal places of the least quantity that can be transferred. */
    int quantityDigits();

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
