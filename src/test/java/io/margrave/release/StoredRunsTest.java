package io.margrave.release;

import static io.margrave.release.Outcome.succeeding;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Output folders and repositories that the release stored. The README beside them says what they hold. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder
class StoredRunsTest {
    @TempDir
    Path folder;

    @Test
    void publishedDatesVerifyAndDamageIsFound() throws IOException {
        unpack("carried.zip");

        succeeding("verify", day("08"));
        succeeding("verify", day("09"));

        Files.writeString(day("09").resolve("exposures/part-r1-margin-00000.parquet"), "damaged");
        assertThat(Outcome.of("verify", day("09")).exitCode()).isNotZero();
    }

    @Test
    void theirHistoryIsListed() throws IOException {
        assertThat(succeeding("status", unpack("carried.zip")))
                .containsPattern("2026-04-08 +COMPLETED")
                .containsPattern("2026-04-09 +COMPLETED");
    }

    @Test
    void runningAPublishedDateAgainChangesNothing() throws IOException {
        Path job = unpack("carried.zip");
        String manifest = Files.readString(day("09").resolve("manifest.json"));

        succeeding("run", job, "--date", "2026-04-09");

        assertThat(day("09").resolve("manifest.json")).hasContent(manifest);
    }

    @Test
    void aThirdDateCarriesTheOpenCalls() throws IOException, SQLException {
        succeeding("run", unpack("carried.zip"), "--date", "2026-04-10");

        assertThat(call("10")).containsExactly("1500|1200|300");
        for (String day : List.of("08", "09", "10")) {
            succeeding("verify", day(day));
        }
    }

    @Test
    void theControlsUseWhatAReleasedDateHasAndSayWhatItLacks() throws IOException, SQLException {
        Path job = unpack("carried.zip");
        Files.writeString(job, Files.readString(job) + "controls: hold\n");
        assertThat(succeeding("validate", job, "--date", "2026-04-10"))
                .contains("2026-04-09 was published without controls", "exchange rates, prices");

        Files.writeString(
                folder.resolve("quotations-2026-04-10.csv"), "trade_id,currency,bid,offer\nT1,EUR,1500000,1500000\n");
        assertThat(Outcome.of("run", job, "--date", "2026-04-10").exitCode()).isEqualTo(3);
        assertThat(query("code, previous::INT, current::INT", "10", "exceptions"))
                .containsExactly("MARKET_JUMP|1200|1500000");
        assertThat(query("cause, amount::INT", "10", "changes"))
                .containsExactlyInAnyOrder("MARKET|1498800", "PENDING|-200");

        Files.writeString(folder.resolve("trades.csv"), "trade_id,agreement_id,product\n");
        assertThat(Outcome.of("validate", job, "--date", "2026-04-10").printed())
                .contains("TRADE_VANISHED", "T1");
    }

    @Test
    void aReleasedInstructionIsCancelledByItsId() throws IOException, SQLException {
        Path job = unpack("carried.zip");
        String id = query("instruction_id", "08", "instructions").get(0);
        Files.writeString(
                folder.resolve("settlements.csv"),
                "agreement_id,date,instruction_id,status\nA,2026-04-10," + id + ",CANCELLED\n");
        Files.writeString(job, Files.readString(job) + "  settlements: settlements.csv\n");

        succeeding("run", job, "--date", "2026-04-10");

        assertThat(call("10")).containsExactly("1500|200|1300");
    }

    @Test
    void aRerunSupersedesAReleasedRevision() throws IOException, SQLException {
        Path job = unpack("carried.zip");
        Files.writeString(
                folder.resolve("quotations-2026-04-09.csv"), "trade_id,currency,bid,offer\nT1,EUR,1250,1250\n");

        assertThat(Outcome.of("run", job, "--date", "2026-04-09").exitCode()).isEqualTo(2);
        succeeding("run", job, "--date", "2026-04-09", "--rerun");

        assertThat(call("09")).containsExactly("1250|1000|250");
        succeeding("verify", day("09"));
        succeeding("verify", folder.resolve("out/_superseded/2026-04-09/r1"));
    }

    @Test
    void aReleasedCallIsExplainedAndReconciled() throws IOException {
        Path job = unpack("carried.zip");
        Path theirs = Files.writeString(
                folder.resolve("theirs.csv"), "trade_id,value,currency,group\nT1,-1123,EUR,DERIVATIVES\n");

        assertThat(succeeding("explain", job, "--date", "2026-04-09", "--agreement", "A"))
                .contains("1,200.00", "1,000.00", " 200.00");
        Outcome reconciled =
                Outcome.of("reconcile", job, "--date", "2026-04-09", "--agreement", "A", "--theirs", theirs);
        assertThat(reconciled.exitCode()).isEqualTo(3);
        assertThat(reconciled.printed()).contains("1,123.00", "77.00");
    }

    @Test
    void aKilledRunIsFinishedAndKeepsItsHistory() throws IOException, SQLException {
        Path job = unpack("killed.zip");
        assertThat(succeeding("status", job)).containsPattern("2026-04-09 +INTERRUPTED +value");

        succeeding("run", job);

        // 1 + 2 + ... + 1,000.
        assertThat(query("count(*), count(DISTINCT trade_id), sum(value)::INT", "09", "valuations"))
                .containsExactly("1000|1000|500500");
        assertThat(call("09")).containsExactly("500500|0|500500");
        succeeding("verify", day("09"));
        assertThat(succeeding("status", job)).contains("INTERRUPTED", "COMPLETED");
        assertThat(folder.resolve("out/_staging-2026-04-09")).doesNotExist();
        assertThat(folder.resolve("out/_margrave")).isDirectoryNotContaining("glob:**.damaged-*");
    }

    private Path day(String ofApril) {
        return folder.resolve("out/2026-04-" + ofApril);
    }

    private List<String> call(String ofApril) throws SQLException {
        return query("potential_final_settlement_amount::INT, pending::INT, call_amount::INT", ofApril, "exposures");
    }

    private List<String> query(String columns, String ofApril, String table) throws SQLException {
        return DuckDb.query("SELECT " + columns + " FROM '" + day(ofApril).resolve(table) + "/*.parquet'");
    }

    /** Returns the job file. */
    private Path unpack(String archive) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(requireNonNull(getClass().getResourceAsStream(archive)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path path = folder.resolve(entry.getName());
                if (entry.isDirectory()) {
                    Files.createDirectories(path);
                } else {
                    Files.copy(zip, path);
                }
            }
        }
        return folder.resolve("job.yaml");
    }
}
