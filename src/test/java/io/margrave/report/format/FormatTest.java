package io.margrave.report.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.margin.GroupKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class FormatTest {
    private static final LocalDate DATE = LocalDate.of(2026, 4, 9);

    @Property(seed = "1", tries = 300)
    void numbersAreWrittenAsJavaWritesThem(@ForAll long units, @ForAll @IntRange(min = -3, max = 6) int scale) {
        BigDecimal number = BigDecimal.valueOf(units, scale);
        String pattern = "%,." + Math.max(0, scale) + "f";

        assertThat(Notation.ENGLISH.number(number)).isEqualTo(String.format(Locale.US, pattern, number));
        assertThat(Notation.CZECH.number(number))
                .isEqualTo(String.format(Locale.forLanguageTag("cs"), pattern, number));
    }

    @Property(seed = "2", tries = 200)
    void theTopIsTheStartOfAStableSort(
            @ForAll List<@IntRange(min = -9, max = 9) Integer> amounts, @ForAll @IntRange(min = 1, max = 8) int limit) {
        Top<Integer> top = new Top<>(limit);
        amounts.forEach(amount -> top.offer(amount, amount));

        assertThat(top.largestFirst())
                .isEqualTo(amounts.stream()
                        .sorted(Comparator.comparing(amount -> -Math.abs(amount)))
                        .limit(limit)
                        .toList());
    }

    @Property(seed = "3", tries = 200)
    void anyIdGivesASafeFileName(@ForAll String id) {
        assertThat(Names.ofRequest(DATE, new GroupKey(id, id))).matches("colr003-[\\w~-]{1,80}\\.[\\w~-]{0,63}\\.xml");
    }

    @Property(seed = "4", tries = 100)
    void idsThatDifferGetNamesThatDifferWithoutCase(
            @ForAll Set<@Chars({'a', 'A', '_', '/', '.', '~', 'á'}) @StringLength(max = 3) String> ids) {
        assertThat(ids.stream().map(id -> Names.ofNotice(DATE, id).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }
}
