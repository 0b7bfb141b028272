package io.margrave.basics;

import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({
        "CZK, 1.005, 1.01",
        "CZK, -1.005, -1.01",
        "CZK, 1.025, 1.03",
        "CZK, 1.00499999999999999999, 1.00",
        "CZK, -0.004, 0.00",
        "JPY, 2.5, 3",
        "KWD, 1.0005, 1.001",
        "CNH, 1.005, 1.01",
        "CZK, 999999999999999.994, 999999999999999.99"
    })
    void roundsToTheMinorUnitHalfAwayFromZero(String currency, BigDecimal amount, BigDecimal rounded) {
        assertThat(Money.of(Currency.of(currency), amount).toDecimal()).isEqualTo(rounded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"999999999999999.995", "-1e15", "1e19", "1e400"})
    void refusesWhatTheOutputCannotHold(BigDecimal amount) {
        assertThat(refusalOf(() -> Money.of(Currency.CZK, amount)).code()).isEqualTo("TOO_LARGE");
    }

    @Test
    void mixingCurrenciesNamesBoth() {
        assertThatThrownBy(() -> Money.zero(Currency.CZK).plus(Money.zero(Currency.EUR)))
                .hasMessageContainingAll("CZK", "EUR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"KCS", "XAU", "XXX", ""})
    void refusesACodeThatIsNotOfMoney(String code) {
        assertThat(refusalOf(() -> Currency.of(code)).code()).isEqualTo("UNKNOWN_CURRENCY");
    }
}
