package io.margrave.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.risk.move.SupervisoryShock;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailTest {
    /** The outcomes are 100, 200 and so on. Of 250, the shortfall is (250 + ... + 245 + 244 / 4) / 6.25 hundred. */
    @ParameterizedTest
    @CsvSource({
        "1, 100, 100",
        "40, 4000, 4000",
        "100, 10000, 9920",
        "101, 10000, 10019",
        "250, 24800, 24736",
        "700, 69400, 69174"
    })
    void takesTheRankAndTheShareThatTheStandardNames(int count, long at99, long shortfall) {
        Tail tail = Tail.of(
                Currency.CZK,
                LongStream.rangeClosed(1, count).map(i -> 100 * (count + 1 - i)).toArray());

        assertThat(tail.at99().minorUnits()).isEqualTo(at99);
        assertThat(tail.shortfall().minorUnits()).isEqualTo(shortfall);
    }

    @Test
    void theSupervisoryShocksGiveTheStandardsOwnExample() {
        SupervisoryShock.Sizes sizes = new SupervisoryShock.Sizes(100, 100, 100);

        assertThat(SupervisoryShock.SHORT_UP.at(3.5, sizes)).isCloseTo(41.7e-4, within(0.05e-4));
        assertThat(SupervisoryShock.STEEPENER.at(3.5, sizes)).isCloseTo(25.4e-4, within(0.05e-4));
        assertThat(SupervisoryShock.FLATTENER.at(3.5, sizes)).isCloseTo(-1.6e-4, within(0.05e-4));
    }
}
