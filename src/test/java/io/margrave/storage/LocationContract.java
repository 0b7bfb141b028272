package io.margrave.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds on every file system. */
abstract class LocationContract {
    Location root;

    abstract Location emptyFolder() throws IOException;

    @BeforeEach
    void startEmpty() throws IOException {
        root = emptyFolder();
    }

    Location file(String path, String content) throws IOException {
        Location file = root.resolve(path);
        file.write(content.getBytes(UTF_8));
        return file;
    }

    @Test
    void namesAreNormalisedAndSurviveAsText() {
        Location file = root.resolve("a b/./c/../50% #1?.csv");

        assertThat(file.name()).isEqualTo("50% #1?.csv");
        assertThat(file.relativeTo(root)).isEqualTo("a b/50% #1?.csv");
        assertThat(file.parent()).isEqualTo(root.resolve("a b/"));
        assertThat(Location.of(file.toString())).isEqualTo(file);
        assertThat(root.resolve("elsewhere").resolve(file.toString())).isEqualTo(file);
        assertThat(file.relativeTo(root.resolve("elsewhere"))).isEqualTo(file.toString());
    }

    @Test
    void writingCreatesFoldersAndReplacesContent() throws IOException {
        file("a/b/f", "a longer text");
        Location file = file("a/b/f", "short");

        assertThat(file.readAllBytes()).asString(UTF_8).isEqualTo("short");
        assertThat(file.size()).isEqualTo(5);
        assertThat(file.isFolder()).isFalse();
        assertThat(file.parent().isFolder()).isTrue();
        assertThat(root.filesBelow()).containsExactly(file);
    }

    @Test
    void readsFromAnyPosition() throws IOException {
        Location file = file("f", "0123456789");

        try (InputStream in = file.open(7)) {
            assertThat(in).hasContent("789");
        }
        try (InputStream in = file.open(99)) {
            assertThat(in).isEmpty();
        }
        try (SeekableByteChannel channel = file.openSeekable()) {
            ByteBuffer read = ByteBuffer.allocate(4);
            channel.position(8).read(read);
            channel.position(1).read(read);
            assertThat(read.array()).asString(UTF_8).isEqualTo("8912");
            assertThat(channel.position()).isEqualTo(3);
        }
    }

    @Test
    void whatIsAbsentIsNamedAlike() throws IOException {
        Location absent = root.resolve("absent");

        assertThat(absent.exists()).isFalse();
        assertThat(absent.list()).isEmpty();
        absent.delete();
        assertThatThrownBy(absent::open).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(absent::size).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> absent.renameTo(root.resolve("b"))).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aDraftChangesItsFileOnlyWhenCommitted() throws IOException {
        Location file = file("f", "old");
        for (boolean commit : List.of(false, true)) {
            try (Draft draft = Draft.of(file, root.resolve("open/f"))) {
                draft.write("new".getBytes(UTF_8));
                assertThat(file.readAllBytes()).asString(UTF_8).isEqualTo("old");
                if (commit) {
                    draft.commit();
                }
            }
            assertThat(file.readAllBytes()).asString(UTF_8).isEqualTo(commit ? "new" : "old");
            assertThat(root.filesBelow()).containsExactly(file);
        }
    }

    @Test
    void aLargeFileIsReadFromAnyPositionAndHoldsNoFiles() throws IOException {
        Location file = file("f", "x".repeat(300_000) + "end");

        try (InputStream in = file.open(300_000)) {
            assertThat(in).hasContent("end");
        }
        assertThat(file.list()).isEmpty();
        assertThat(file.filesBelow()).isEmpty();
    }

    @Test
    void aRenamedFileReplacesAFile() throws IOException {
        Location target = file("target", "old");
        file("source", "new").renameTo(target);

        assertThat(root.list()).containsExactly(target);
        assertThat(target.readAllBytes()).asString(UTF_8).isEqualTo("new");
    }

    @Test
    void aRenamedFolderNeverMergesIntoAnother() throws IOException {
        file("a/one", "1");
        Location two = file("b/two", "2");

        assertThatThrownBy(() -> root.resolve("a").renameTo(root.resolve("b")))
                .isInstanceOf(FileAlreadyExistsException.class);
        root.resolve("a").renameTo(root.resolve("c/d"));
        assertThat(root.filesBelow()).containsExactly(two, root.resolve("c/d/one"));
    }

    @Test
    void deletingAFolderTakesAllInItAndNothingElse() throws IOException {
        file("a/b/one", "1");
        Location kept = file("ab", "2");
        root.resolve("a").delete();

        assertThat(root.list()).containsExactly(kept);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
                    t-*.csv;         t-1.csv|t-2.csv
                    *.csv;           copy [1].csv|t-1.csv|t-2.csv
                    .*.csv;          .t-3.csv
                    t-[2-9].csv;     t-2.csv
                    t-1.{csv,txt};   t-1.csv|t-1.txt
                    copy [1].csv;    copy [1].csv
                    */t-?.csv;       d/t-4.csv
                    **/t-[145].csv;  d/e/t-5.csv|d/t-4.csv|t-1.csv
                    d/e/../*;        d/t-4.csv
                    d;               ''
                    nowhere/*.csv;   ''
                    """)
    void globsFindFilesInOrder(String pattern, String expected) throws IOException {
        for (String name : "t-2.csv|t-1.csv|t-1.txt|.t-3.csv|copy [1].csv|d/t-4.csv|d/e/t-5.csv".split("\\|", -1)) {
            file("job {1}/" + name, "");
        }
        Location folder = root.resolve("job {1}");

        assertThat(String.join(
                        "|",
                        folder.glob(pattern).stream()
                                .map(file -> file.relativeTo(folder))
                                .toList()))
                .isEqualTo(expected);
        assertThat(Location.of("").glob(folder + "/" + pattern)).isEqualTo(folder.glob(pattern));
    }
}
