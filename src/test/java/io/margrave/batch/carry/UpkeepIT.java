package io.margrave.batch.carry;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.batch.Trap;
import io.margrave.batch.carry.Runs.Run;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Exposure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Each test starts with a published call of 1,000 on 9 April. */
class UpkeepIT extends DeskTest {
    private Path out;

    @BeforeEach
    void call() {
        desk.job("ledger-from: 2026-04-09").job("report: false").agreement("").derivative("1000");
        out = Runs.run(desk, "2026-04-09").folder().getParent();
    }

    private Run command(String command, String... options) {
        return Runs.command(desk.writeJob(), "", command, options);
    }

    private void kill(String date) {
        assertThatThrownBy(() -> Runs.trapped(desk, date, Trap.failing("margin", Seam.CHECKPOINTED, 1)))
                .hasMessageContaining("the test's fault");
    }

    private void assertRefused(String date, String earlier) {
        Run refused = Runs.run(desk, date);
        assertThat(refused.exitCode()).as(refused.printed()).isEqualTo(2);
        assertThat(refused.printed()).contains("abandon JOB --date " + earlier);
        assertThat(refused.folder()).doesNotExist();
        assertThat(command("validate").printed()).contains("abandon JOB --date " + earlier);
    }

    @Test
    void noDateOvertakesOneThatWasKilled() throws IOException {
        desk.revalue("1500");
        kill("2026-04-10");
        assertRefused("2026-04-13", "2026-04-10");

        Runs.run(desk, "2026-04-10");
        assertThat(plain(Runs.run(desk, "2026-04-13").figures().pending())).isEqualTo("1500");
    }

    @Test
    void anAbandonedDateMadeNoCall() throws IOException {
        desk.revalue("1500");
        kill("2026-04-10");

        assertThat(command("abandon", "--date", "2026-04-10").exitCode()).isZero();
        assertThat(plain(Runs.run(desk, "2026-04-13").exposure().callAmount())).isEqualTo("500");
        assertThat(command("abandon", "--date", "2026-04-10").exitCode()).isEqualTo(2);
    }

    @Test
    void abandoningARerunLeavesWhatIsPublished() throws IOException {
        assertThat(command("abandon", "--date", "2026-04-09").exitCode()).isEqualTo(2);
        desk.revalue("1500");
        kill("2026-04-09");
        assertRefused("2026-04-10", "2026-04-09");

        assertThat(command("abandon", "--date", "2026-04-09").printed()).contains("Revision 1 stands");
        assertThat(plain(Runs.run(desk, "2026-04-10").figures().pending())).isEqualTo("1000");
    }

    @Test
    void aLostFolderIsNotADateThatWasNeverRun() throws IOException {
        FileSystemUtils.deleteRecursively(out.resolve("2026-04-09"));

        assertRefused("2026-04-10", "2026-04-09");
        assertThat(command("abandon", "--date", "2026-04-09").printed()).contains("its calls are forgotten");
    }

    @Test
    void nothingStartsBesideAnEarlierDateThatIsRunning() {
        List<Integer> exits = new ArrayList<>();
        Runs.trapped(desk, "2026-04-10", new Trap("margin", Seam.CHECKPOINTED, 1, () -> {
            Path job = out.resolveSibling(desk.writeJob().getFileName());
            exits.add(Runs.command(job, "", "run", "--date", "2026-04-13").exitCode());
            exits.add(Runs.command(job, "", "abandon", "--date", "2026-04-10").exitCode());
            exits.add(Runs.command(job, "", "prune", "--keep", "1").exitCode());
            exits.add(Runs.command(job, "", "record dispute", "--date", "2026-04-10", "--agreement", "A")
                    .exitCode());
        }));

        assertThat(exits).containsExactly(4, 4, 4, 4);
    }

    @Test
    void aDateWhoseInputWasRefusedHoldsNothingUp() {
        desk.tables.of("agreements").get(0).put("base_currency", "crowns");
        assertThat(Runs.run(desk, "2026-04-10").exitCode()).isEqualTo(2);

        desk.tables.of("agreements").get(0).put("base_currency", "CZK");
        assertThat(Runs.run(desk, "2026-04-13").exitCode()).isZero();
    }

    @Test
    void pruningKeepsWhatTheNextRunAndARerunNeed() throws IOException {
        Runs.run(desk.revalue("1100"), "2026-04-09", "--rerun");
        desk.row("settlements", "call_date=2026-04-09 date=2026-04-10 quantity=400");
        List.of("2026-04-10", "2026-04-13", "2026-04-14").forEach(date -> Runs.run(desk, date));
        assertThat(command("prune", "--keep", "1", "--dry-run").printed()).contains("Would remove 2026-04-10");
        assertThat(out.resolve("2026-04-09")).exists();

        assertThat(command("prune", "--keep", "1").printed()).contains("2 dates removed. Kept 1 more from 2026-04-13");
        try (Stream<Path> left = Files.walk(out)) {
            assertThat(left.map(file -> out.relativize(file).toString()))
                    .filteredOn(name -> name.matches(".*2026-04-(09|10).*"))
                    .containsExactly("_dates/2026-04-10");
        }
        assertThat(Runs.run(desk.revalue("1200"), "2026-04-13", "--rerun").exitCode())
                .isEqualTo(2);
        assertThat(plain(Runs.run(desk, "2026-04-14", "--rerun").exposure().callAmount()))
                .isEqualTo("100");
        Exposure.Figures next = Runs.run(desk, "2026-04-15").figures();
        assertThat(List.of(plain(next.marginBalance()), plain(next.pending()))).containsExactly("400", "800");
    }

    @Test
    void pruningKeepsWhatStaleDatesMustBeRebuiltFrom() {
        List.of("2026-04-10", "2026-04-13", "2026-04-14", "2026-04-15").forEach(date -> Runs.run(desk, date));
        Runs.run(desk.revalue("1100"), "2026-04-10", "--rerun");

        assertThat(command("prune", "--before", "2027-01-01").printed()).contains("1 date removed", "from 2026-04-10");
    }

    @Test
    void pruningKeepsTheDatesThatHistoricalScenariosAreMadeOf() {
        List.of("2026-04-10", "2026-04-13", "2026-04-14").forEach(date -> Runs.run(desk, date));
        desk.job("historical-scenarios: 3").job("historical-source: published");

        assertThat(command("prune", "--keep", "1").printed()).contains("0 dates removed");
    }
}
