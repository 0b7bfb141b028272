package io.margrave.output;

import static io.margrave.output.SampleDay.DATE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.cli.Margrave;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
    private Path day;

    @BeforeEach
    void publish(@TempDir Path output) throws IOException {
        Publication publication = new Publication(Location.of(output), DATE);
        publication.staging("key").day().resolve("report.html").write(new byte[] {1});
        SampleDay.publish(publication);
        day = output.resolve("2026-04-09");
    }

    private static String verify(Path folder, int exitCode) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(Margrave.execute(out, out, "verify", folder.toString()))
                .as("%s", text)
                .isEqualTo(exitCode);
        return text.toString();
    }

    @Test
    void aSoundFolderPasses() {
        assertThat(verify(day, 0))
                .contains("matches its manifest: revision 1, "
                        + (OutputTables.all().size() + 1) + " files")
                .containsPattern("valuations +3 rows");
    }

    @Test
    void everyDifferenceIsListed() throws IOException {
        Files.delete(day.resolve("rejects/part-r1-0.parquet"));
        Files.write(day.resolve("report.html"), new byte[] {2});
        Files.copy(day.resolve("curves/part-r1-0.parquet"), day.resolve("curves/copy.parquet"));
        Path renamed = Files.move(day, day.resolveSibling("2026-04-10"));

        assertThat(verify(renamed, 2))
                .contains(
                        "holds the results of 2026-04-09",
                        "rejects/part-r1-0.parquet is missing",
                        "report.html has changed",
                        "copy.parquet is not in the manifest");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
                    1234568.889;         1234568.888;          holds 3 rows that sum to 1234568.889
                    '"rows": 3';         '"rows": 4';          but 4 rows
                    '(?m)^      "rows": 3'; '"rows": 4';       valuations do not add up
                    '"schema_version": 1'; '"schema_version": 2'; Its schema version is 2
                    '"revision"';        '"version"';          '''revision'' is missing'
                    2026-04-09;          yesterday;            The manifest cannot be used
                    '(?s)"tables.*';     '';                   not whole JSON
                    '(?s).+';            '';                   The manifest cannot be used
                    """)
    void anEditedManifestIsCaught(String pattern, String replacement, String message) throws IOException {
        Path manifest = day.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replaceAll(pattern, replacement));

        assertThat(verify(day, 2)).contains(message);
    }

    @Test
    void theOutputFolderItselfIsRefusedWithTheRemedy() {
        assertThat(verify(day.getParent(), 2)).contains("Name a published date's folder");
    }

    @Test
    void aChangedPartIsNeverRead() throws IOException {
        Files.copy(
                day.resolve("rejects/part-r1-0.parquet"), day.resolve("exposures/part-r1-0.parquet"), REPLACE_EXISTING);

        assertThatThrownBy(() -> PublishedDay.open(Location.of(day)).read(ExposuresTable.TABLE, List.of(), row -> {}))
                .isInstanceOf(DamagedOutput.class);
    }
}
