package io.margrave.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramVersionTest {
    @TempDir
    Path folder;

    @Test
    void namesTheReleaseAndTheCode() {
        assertThat(ProgramVersion.current()).matches("\\d+\\.\\d+\\.\\d+(-\\w+)?\\+[0-9a-f]{12}");
    }

    @Test
    void followsTheCodeAndNotItsPackaging() throws IOException {
        Location.of(folder).resolve("classes/io/A.class").write("one".getBytes(UTF_8));

        assertThat(ProgramVersion.hash(folder.resolve("classes")))
                .isEqualTo(ProgramVersion.hash(jar("io/A.class", "one")))
                .isNotEqualTo(ProgramVersion.hash(jar("io/A.class", "two")))
                .isNotEqualTo(ProgramVersion.hash(jar("io/B.class", "one")));
    }

    private Path jar(String name, String content) throws IOException {
        Path jar = Files.createTempFile(folder, "code", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), new java.util.jar.Manifest())) {
            out.putNextEntry(new ZipEntry("io/"));
            out.putNextEntry(new ZipEntry(name));
            out.write(content.getBytes(UTF_8));
        }
        return jar;
    }
}
