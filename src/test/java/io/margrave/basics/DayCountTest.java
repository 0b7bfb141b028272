package io.margrave.basics;

import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.opengamma.strata.basics.date.DayCounts;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IR 4(7). */
class DayCountTest {
    static Stream<Arguments> fractions() {
        return Stream.of(
                arguments("1/1", "2025-01-15", "2025-01-16", 1),
                arguments("1/1", "2025-01-15", "2028-06-01", 1),
                arguments("Actual/360", "2024-02-01", "2024-03-01", 29 / 360d),
                arguments("Actual/360", "2025-01-15", "2027-01-15", 730 / 360d),
                arguments("30E/360", "2025-01-31", "2025-03-31", 60 / 360d),
                arguments("30E/360", "2025-01-15", "2025-03-31", 75 / 360d),
                arguments("30E/360", "2025-01-31", "2025-02-28", 28 / 360d),
                arguments("30E/360", "2025-01-30", "2025-01-31", 0),
                arguments("30/360", "2025-01-29", "2025-03-31", 62 / 360d),
                arguments("30/360", "2025-01-30", "2025-03-31", 60 / 360d),
                arguments("30/360", "2025-01-31", "2025-03-31", 60 / 360d),
                arguments("30/360", "2024-01-31", "2024-02-29", 29 / 360d),
                arguments("30/360", "2024-12-15", "2027-01-10", 2 + 25 / 360d),
                arguments("360/360 (German)", "2024-01-31", "2024-02-29", 30 / 360d),
                arguments("360/360 (German)", "2024-01-31", "2024-02-28", 28 / 360d),
                arguments("360/360 (German)", "2025-02-28", "2025-03-15", 15 / 360d),
                arguments("Actual/365", "2024-03-01", "2024-04-01", 31 / 366d),
                arguments("Actual/365", "2023-12-01", "2024-01-01", 31 / 365d),
                arguments("Actual/365", "2023-12-01", "2025-02-01", 31 / 365d + 1 + 31 / 365d),
                arguments("Actual/Fixed 365", "2024-01-01", "2025-01-01", 366 / 365d),
                arguments("365/365 (German)", "2024-03-01", "2024-04-01", 31 / 366d),
                arguments("365/365 (German)", "2024-12-01", "2025-02-01", 31 / 366d + 31 / 365d),
                arguments("Actual/Actual (AFB/FBF)", "2024-03-01", "2024-04-01", 31 / 365d),
                arguments("Actual/Actual (AFB/FBF)", "2024-02-01", "2024-02-29", 28 / 365d),
                arguments("Actual/Actual (AFB/FBF)", "2024-02-29", "2024-03-01", 1 / 366d),
                arguments("Actual/Actual (AFB/FBF)", "1994-02-10", "1997-06-30", 3 + 140 / 365d),
                arguments("Actual/Actual (AFB/FBF)", "2024-02-10", "2026-06-30", 2 + 141 / 366d),
                // ISDA's 30/360 workbook.
                arguments("30/360", "2007-02-28", "2007-03-31", 33 / 360d),
                arguments("30E/360", "2007-02-28", "2007-03-31", 32 / 360d),
                arguments("360/360", "2007-02-28", "2007-03-31", 30 / 360d),
                arguments("30/360", "2006-08-31", "2007-02-28", 178 / 360d),
                arguments("30E/360", "2006-08-31", "2007-02-28", 178 / 360d),
                arguments("360/360", "2006-08-31", "2007-02-28", 180 / 360d));
    }

    @ParameterizedTest
    @MethodSource
    void fractions(String name, LocalDate start, LocalDate end, double expected) {
        assertThat(DayCount.named(name, new Warnings()).fraction(start, end).toDouble())
                .isCloseTo(expected, within(1e-14));
    }

    @Property(seed = "47", tries = 2_000)
    void agreesWithStrata(
            @ForAll @IntRange(min = 12, max = 120) int month,
            @ForAll @IntRange(min = -4, max = 27) int startOffset,
            @ForAll @IntRange(min = 2, max = 70) int months,
            @ForAll @IntRange(min = -4, max = 27) int endOffset) {
        LocalDate first = LocalDate.of(2019, 1, 1).plusMonths(month);
        LocalDate start = first.plusDays(startOffset);
        LocalDate end = first.plusMonths(months).plusDays(endOffset);
        Map.of(
                        DayCount.ACTUAL_360, DayCounts.ACT_360,
                        DayCount.THIRTY_E_360, DayCounts.THIRTY_E_360,
                        DayCount.THIRTY_360, DayCounts.THIRTY_360_ISDA,
                        DayCount.ACTUAL_365, DayCounts.ACT_ACT_ISDA,
                        DayCount.ACTUAL_FIXED_365, DayCounts.ACT_365F,
                        DayCount.ACTUAL_ACTUAL_AFB, DayCounts.ACT_ACT_AFB)
                .forEach((ours, theirs) -> assertThat(ours.fraction(start, end).toDouble())
                        .as("%s", ours)
                        .isCloseTo(theirs.yearFraction(start, end), within(1e-13)));
    }

    @ParameterizedTest
    @CsvSource({
        "ACT/360, ACTUAL_360, 0",
        "act / 360, ACTUAL_360, 0",
        "30/360 ISDA, THIRTY_360, 0",
        "ACT/ACT, ACTUAL_365, 0",
        "ACT/ACT ISDA, ACTUAL_365, 0",
        "Actual/365, ACTUAL_365, 0",
        "ACT/365, ACTUAL_365, 1",
        "act/365, ACTUAL_365, 1",
        "ACT/365F, ACTUAL_FIXED_365, 0",
        "Actual/365 (Fixed), ACTUAL_FIXED_365, 0",
        "365/365, GERMAN_365, 0",
        "ACT/ACT AFB, ACTUAL_ACTUAL_AFB, 0"
    })
    void readsMarketSpellingsAndWarnsOnceOfTheAmbiguousOne(String spelling, DayCount expected, int warned) {
        Warnings warnings = new Warnings();
        DayCount.named(spelling, warnings);

        assertThat(DayCount.named(spelling, warnings)).isEqualTo(expected);
        assertThat(warnings.list()).hasSize(warned);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30U/360", "BUS/252", "ACT/365L", "360"})
    void refusesAnUnknownDayCount(String name) {
        assertThat(refusalOf(() -> DayCount.named(name, new Warnings())).code()).isEqualTo("UNKNOWN_DAY_COUNT");
    }
}
