package io.margrave.market;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Warnings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class DerivedMarketTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 4, 9);
    private static final LocalDate LATER = TODAY.plusYears(1);

    private final Market base = Market.builder(TODAY, new Indices(Calendars.standard()), new Warnings())
            .curves(curves(0.95))
            .fxQuotes(quotes("25"))
            .build();

    private static List<Curve> curves(double crown) {
        return List.of(new Curve("CZK", TODAY, Map.of(LATER, crown)), new Curve("EUR", TODAY, Map.of(LATER, 0.98)));
    }

    private static List<FxQuote> quotes(String rate) {
        return List.of(
                new FxQuote(TODAY, new CurrencyPair(Currency.EUR, Currency.CZK), new BigDecimal(rate), "", null));
    }

    private static double forward(Market market) {
        return market.fxRates()
                .forward(Currency.EUR, Currency.CZK, Days.of(LATER))
                .toDouble();
    }

    @Test
    void otherCurvesAndRatesChangeTheForwardOfTheDerivedMarketAlone() {
        Market derived = base.withCurves(curves(0.9)).withFxQuotes(quotes("20"));

        assertThat(forward(derived)).isCloseTo(20 * 0.98 / 0.9, Offset.offset(1e-12));
        assertThat(forward(base)).isCloseTo(25 * 0.98 / 0.95, Offset.offset(1e-12));
        assertThat(derived.indices()).isSameAs(base.indices());
        assertThat(derived.curves().get(new CurveId.Discount(Currency.CZK)).nodes())
                .containsValue(0.9);
    }
}
