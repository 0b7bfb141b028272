package io.margrave.batch.carry;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.carry.Runs.Run;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Instruction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test starts with a published call of 1,000 on 9 April. */
class EarlierCallsIT extends DeskTest {
    private Run first;

    @BeforeEach
    void call() {
        desk.job("carry-forward: true").job("report: false").agreement("").derivative("1000");
        first = Runs.run(desk, "2026-04-09");
    }

    @Test
    void aRerunOfAnEarlierDateIsAChangedInputOfTheLaterOnes() throws IOException {
        assertThat(plain(Runs.run(desk, "2026-04-10").figures().pending())).isEqualTo("1000");

        Run corrected = Runs.run(desk.revalue("900"), "2026-04-09", "--rerun");
        assertThat(plain(corrected.exposure().callAmount())).isEqualTo("900");
        assertThat(corrected.warnings()).contains("A date after 2026-04-09 is already published");

        desk.revalue("1000");
        assertThat(Runs.run(desk, "2026-04-10").exitCode()).isEqualTo(2);
        assertThat(Runs.run(desk, "2026-04-13").warnings()).contains("2026-04-09 was published after 2026-04-10");
        assertThat(plain(Runs.run(desk, "2026-04-10", "--rerun").figures().pending()))
                .isEqualTo("900");
    }

    @Test
    void onlyThePreviousDateIsRead() throws IOException {
        Runs.run(desk, "2026-04-10");
        Files.writeString(first.folder().resolve("manifest.json"), "damaged");

        assertThat(plain(Runs.run(desk, "2026-04-13").figures().pending())).isEqualTo("1000");
    }

    @Test
    void theLedgerTakesOverOpenCallsAndNeverBuildsOnAStaleDate() throws IOException {
        desk.job("ledger-from: 2026-04-10").row("settlements", "call_date=2026-04-09 date=2026-04-10 quantity=400");
        Runs.run(desk, "2026-04-10");
        Runs.run(desk, "2026-04-13");
        desk.tables.of("settlements").get(0).put("quantity", "300");
        Runs.run(desk, "2026-04-10", "--rerun");

        Run refused = Runs.run(desk, "2026-04-14");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.printed()).contains("stale", "starting with 2026-04-13");
        Runs.run(desk, "2026-04-13", "--rerun");
        Run next = Runs.run(desk, "2026-04-14");
        assertThat(plain(next.figures().marginBalance())).isEqualTo("300");
        assertThat(plain(next.figures().pending())).isEqualTo("700");
    }

    @Test
    void aRerunThatChangesNothingInAnInstructionKeepsItsId() throws IOException {
        List<Instruction> before = first.instructions();

        assertThat(Runs.run(desk.derivative("0"), "2026-04-09", "--rerun").instructions())
                .hasSize(1)
                .isEqualTo(before);
    }

    @Test
    void aDamagedEarlierDateStopsTheRunUnlessItIsLeftBehind() throws IOException {
        try (Stream<Path> parts = Files.list(first.folder().resolve("instructions"))) {
            Files.writeString(parts.findFirst().orElseThrow(), "damaged");
        }
        Run refused = Runs.run(desk, "2026-04-10");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.printed()).contains("Its calls cannot be carried forward");
        assertThat(plain(Runs.run(desk.job("carry-forward-from: 2026-04-10"), "2026-04-10")
                        .figures()
                        .pending()))
                .isEqualTo("0");
    }
}
