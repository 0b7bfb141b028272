package io.margrave.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinnedFileTest {
    @TempDir
    Path folder;

    @Test
    void givesTheBytesFromAnyPositionAndNeverAChangedOne() throws IOException {
        Random random = new Random(12);
        for (int size : new int[] {1, 65_535, 65_536, 65_537, 200_000}) {
            byte[] content = new byte[size];
            random.nextBytes(content);
            Path path = Files.write(folder.resolve("file"), content);
            PinnedFile file = new PinnedFile(Location.of(path));
            int from = random.nextInt(size);
            try (InputStream in = file.open(from)) {
                assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(content, from, size));
            }
            assertThat(file.hasChanged()).isFalse();

            byte[] other = content.clone();
            other[random.nextInt(size)] ^= 1;
            Files.write(path, other);
            assertThatThrownBy(file::readAllBytes).hasMessageContaining("changed");

            Files.write(path, content);
            assertThat(file.hasChanged())
                    .as("once seen, a change is remembered")
                    .isTrue();
        }
    }

    @Test
    void noticesAFileThatGrowsShrinksOrGoes() throws IOException {
        for (String later : new String[] {"abcd", "ab", null}) {
            Path path = Files.writeString(folder.resolve("file"), "abc");
            PinnedFile file = new PinnedFile(Location.of(path));
            assertThat(file.readAllBytes()).hasSize(3);
            Files.delete(path);
            if (later != null) {
                Files.writeString(path, later);
            }
            assertThat(file.hasChanged()).isTrue();
        }
    }
}
