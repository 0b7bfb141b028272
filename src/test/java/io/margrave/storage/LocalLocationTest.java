package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.UnusableInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalLocationTest extends LocationContract {
    @TempDir
    Path folder;

    @Override
    Location emptyFolder() {
        return Location.of(folder);
    }

    @Test
    void aFileUriIsLocal() {
        assertThat(Location.of("file://" + folder + "/a b").localPath()).contains(folder.resolve("a b"));
        assertThatThrownBy(() -> Location.of("file://data/trades.csv"))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("three slashes");
    }

    @Test
    void deletingDoesNotFollowALink() throws IOException {
        Location kept = file("kept/file", "1");
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("doomed")).resolve("link"), folder.resolve("kept"));
        root.resolve("doomed").delete();

        assertThat(root.filesBelow()).containsExactly(kept);
    }

    @Test
    void aLinkBackToItsOwnFolderDoesNotRepeatAFile() throws IOException {
        Location trades = file("d/trades.csv", "1");
        Files.createSymbolicLink(folder.resolve("d/loop"), folder.resolve("d"));

        assertThat(root.glob("**/*.csv")).containsExactly(trades);
        assertThat(root.filesBelow()).containsExactly(root.resolve("d/loop"), trades);
    }
}
