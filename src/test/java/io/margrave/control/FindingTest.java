package io.margrave.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CZK|123450|CZK 1,234.50",
                "CZK|-100000000|CZK -1,000,000",
                "CZK|0|CZK 0",
                "KWD|1234567|KWD 1,234.567",
                "CZK|99999999999999999|CZK 999,999,999,999,999.99"
            })
    void anAmountIsShownExactly(String currency, long minorUnits, String shown) {
        assertThat(Finding.shown(new Money(Currency.of(currency), minorUnits))).isEqualTo(shown);
    }
}
