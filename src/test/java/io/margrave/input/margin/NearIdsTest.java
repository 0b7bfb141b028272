package io.margrave.input.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearIdsTest {
    private final NearIds ids = new NearIds(List.of("A", "B1", "KB-2019", "KB-2021", "CSOB"));

    @ParameterizedTest
    @CsvSource({
        "kb 2019, KB-2019",
        "KB-2011, KB-2019 KB-2021",
        "KB-219,  KB-2019",
        "CSOBB,   CSOB",
        "SCOB,    CSOB",
        "a,       A",
        "B2,      ''",
        "CBOS,    ''",
        "KB-2019-ANNEX, ''"
    })
    void findsTheIdsOneSlipAway(String text, String near) {
        assertThat(String.join(" ", ids.of(text))).isEqualTo(near);
    }
}
