package io.margrave.output.publish;

import static io.margrave.output.SampleDay.DATE;
import static io.margrave.output.SampleDay.PROVENANCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.UnusableInput;
import io.margrave.output.SampleDay;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.table.OutputTables;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicationTest {
    private Location output;
    private Publication publication;

    @BeforeEach
    void startEmpty(@TempDir Path folder) {
        output = Location.of(folder);
        publication = new Publication(output, DATE);
    }

    /** As when a run loses its lock just after it has last confirmed it. */
    @Test
    void aRunThatWasOvertakenLeavesTheOthersRevisionInPlace() throws IOException {
        Staging late = publication.staging("late");
        Manifest first = SampleDay.publish(publication);

        assertThatThrownBy(() -> publication.publish(late, SampleDay.PROVENANCE, SampleDay.writeTo(late)))
                .hasMessageContaining("Another run has published revision 1");
        assertThat(publication.current()).contains(first);
    }

    private List<String> filesBelow(Location folder) throws IOException {
        return folder.filesBelow().stream().map(file -> file.relativeTo(folder)).toList();
    }

    @Test
    void everyTableExistsAndNothingElseIsLeft() throws IOException {
        Staging staging = publication.staging("key");
        Part rejects = SampleDay.write(staging, RejectsTable.TABLE, SampleDay.REJECTS);
        SampleDay.write(staging, ValuationsTable.TABLE, SampleDay.VALUATIONS);
        staging.work().resolve("sums").write(new byte[1]);
        staging.day().resolve("report.html").write(new byte[1]);
        assertThat(publication.day().exists()).isFalse();

        Manifest manifest = publication.publish(staging, PROVENANCE, List.of(rejects));

        assertThat(output.list()).containsExactly(output.resolve("2026-04-09"));
        assertThat(filesBelow(publication.day()))
                .hasSize(OutputTables.all().size() + 2)
                .contains(
                        "cashflows/part-r1-empty.parquet",
                        "collateral/part-r1-empty.parquet",
                        "corrections/part-r1-empty.parquet",
                        "curves/part-r1-empty.parquet",
                        "exposures/part-r1-empty.parquet",
                        "instructions/part-r1-empty.parquet",
                        "manifest.json",
                        "rejects/part-r1-0.parquet",
                        "report.html",
                        "valuations/part-r1-empty.parquet");
        assertThat(manifest.otherFiles()).extracting(StoredFile::path).containsExactly("report.html");
        assertThat(publication.current()).contains(manifest);
    }

    @Test
    void aRerunKeepsTheOldRevisionAndSharesNoPartNameWithIt() throws IOException {
        Manifest first = SampleDay.publish(publication);
        Manifest second = SampleDay.publish(publication);

        PublishedDay old = PublishedDay.open(output.resolve("_superseded/2026-04-09/r1"));
        assertThat(old.manifest()).isEqualTo(first);
        assertThat(old.differences()).isEmpty();
        assertThat(second.revision()).isEqualTo(2);
        assertThat(filesBelow(publication.day()))
                .filteredOn(filesBelow(old.folder())::contains)
                .containsExactly("manifest.json");
    }

    @Test
    void aRevisionCopiedBackByHandIsKeptBesideItsOriginal() throws IOException {
        SampleDay.publish(publication);
        SampleDay.publish(publication);
        Location first = output.resolve("_superseded/2026-04-09/r1");
        publication.day().renameTo(first.parent().resolve("r2"));
        for (Location file : first.filesBelow()) {
            publication.day().resolve(file.relativeTo(first)).write(file.readAllBytes());
        }

        assertThat(SampleDay.publish(publication).revision()).isEqualTo(3);
        assertThat(first.parent().list()).extracting(Location::name).containsExactly("r1", "r1-2", "r2");
    }

    @Test
    void aMissingPartStopsThePublishing() throws IOException {
        Staging staging = publication.staging("key");
        List<Part> parts = SampleDay.writeTo(staging);
        staging.day().resolve(parts.get(0).file().path()).delete();

        assertThatThrownBy(() -> publication.publish(staging, PROVENANCE, parts))
                .hasMessageEndingWith("is missing");
        assertThat(publication.day().exists()).isFalse();
    }

    @Test
    void aFolderThatIsNotOursIsNeverOverwritten() throws IOException {
        Staging staging = publication.staging("key");
        publication.day().resolve("notes.txt").write("mine".getBytes(UTF_8));

        assertThatThrownBy(() -> publication.publish(staging, PROVENANCE, List.of()))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("it is missing");
        assertThat(filesBelow(publication.day())).containsExactly("notes.txt");
    }

    @Test
    void aWriterThatWakesAfterThePublishingCannotChangeIt() throws IOException {
        try (PartWriter<ValuationsTable.Row> late = publication.staging("key").open(ValuationsTable.TABLE, "0")) {
            SampleDay.publish(publication);
            assertThatThrownBy(late::finish).isInstanceOf(IOException.class);
        }
        publication.recover();

        assertThat(PublishedDay.open(publication.day()).differences()).isEmpty();
        assertThat(output.list()).containsExactly(publication.day());
    }

    @Test
    void workForOtherInputsIsDiscarded() throws IOException {
        Part kept = SampleDay.write(publication.staging("kept"), RejectsTable.TABLE, SampleDay.REJECTS);
        assertThat(publication.discardStagingExcept("kept")).isFalse();
        Part other = SampleDay.write(publication.staging("other"), RejectsTable.TABLE, SampleDay.REJECTS);

        assertThat(publication.discardStagingExcept("kept")).isTrue();
        assertThat(publication.staging("kept").isIntact(kept)).isTrue();
        assertThat(publication.staging("other").isIntact(other)).isFalse();
    }

    @Test
    void aRevisionDamagedBetweenTheRenamesIsNotRolledForward() throws IOException {
        SampleDay.publish(publication);
        Publication killed = new Publication(output, DATE, () -> {
            throw new IllegalStateException("killed");
        });
        assertThatThrownBy(() -> SampleDay.publish(killed)).hasMessage("killed");
        publication.staging("key").day().resolve("valuations/part-r2-0.parquet").write(new byte[3]);

        assertThat(publication.recover()).isFalse();
        assertThat(publication.current()).isEmpty();
        assertThat(SampleDay.publish(publication).revision()).isEqualTo(2);
    }

    @Test
    void onlyPublishedDatesAreListed() throws IOException {
        for (int daysAgo : new int[] {0, 7, 1}) {
            SampleDay.publish(new Publication(output, DATE.minusDays(daysAgo)));
        }
        SampleDay.writeTo(new Publication(output, DATE.minusDays(2)).staging("key"));

        assertThat(PublishedDay.datesBefore(output, DATE.plusDays(1)))
                .containsExactly(DATE.minusDays(7), DATE.minusDays(1), DATE);
        assertThat(PublishedDay.latestBefore(output, DATE.minusDays(1))
                        .orElseThrow()
                        .manifest()
                        .valuationDate())
                .isEqualTo(DATE.minusDays(7));
        assertThat(PublishedDay.latestBefore(output, DATE.minusDays(7))).isEmpty();
    }

    @Test
    void anEarlierDateThatLostItsManifestIsNotPassedOver() throws IOException {
        SampleDay.publish(publication);
        publication.day().resolve("manifest.json").delete();

        assertThatThrownBy(() -> PublishedDay.datesBefore(output, DATE.plusDays(1)))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("it is missing");
    }

    @Test
    void aDateThatIsBetweenTwoRevisionsIsNotPassedOver() throws IOException {
        SampleDay.publish(publication);
        Publication rerun = new Publication(
                output, DATE, () -> assertThatThrownBy(() -> PublishedDay.datesBefore(output, DATE.plusDays(1)))
                        .hasMessageContaining("2026-04-09 is being replaced"));

        assertThat(SampleDay.publish(rerun).revision()).isEqualTo(2);
    }
}
