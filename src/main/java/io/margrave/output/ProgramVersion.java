package io.margrave.output;

import io.margrave.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Names the running code, so that parts written by other code are never mixed with its own. */
public final class ProgramVersion {
    private static final String RELEASE = readRelease();
    private static @Nullable String current;

    private ProgramVersion() {}

    /** The release and a hash of its classes and resources, such as {@code 0.1.0+3f9c2a71be04}. */
    public static synchronized String current() {
        if (current == null) {
            try {
                Path code = Path.of(ProgramVersion.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                current = RELEASE + "+" + hash(code);
            } catch (IOException | URISyntaxException unreadable) {
                throw new IllegalStateException("Cannot read Margrave's own jar", unreadable);
            }
        }
        return current;
    }

    public static String release() {
        return RELEASE;
    }

    private static String readRelease() {
        try (InputStream in = ProgramVersion.class.getResourceAsStream("version.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return Objects.requireNonNull(properties.getProperty("version"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A jar lists each entry's checksum, so nothing need be unpacked. A folder of the same files hashes alike. */
    static String hash(Path code) throws IOException {
        Map<String, Long> checksums = Files.isDirectory(code) ? folderChecksums(code) : jarChecksums(code);
        // A sum needs no order, and sorting and digesting the names would slow every start.
        long hash = 0;
        for (Map.Entry<String, Long> file : checksums.entrySet()) {
            String name = file.getKey();
            if (!name.endsWith("/") && !name.startsWith("META-INF/")) {
                hash += new SplittableRandom((long) name.hashCode() << Integer.SIZE | file.getValue()).nextLong();
            }
        }
        return HexFormat.of().toHexDigits(hash, 12);
    }

    private static Map<String, Long> jarChecksums(Path jar) throws IOException {
        Map<String, Long> checksums = new HashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                checksums.put(entry.getName(), entry.getCrc());
            }
        }
        return checksums;
    }

    private static Map<String, Long> folderChecksums(Path classes) throws IOException {
        Map<String, Long> checksums = new HashMap<>();
        Location folder = Location.of(classes);
        for (Location file : folder.filesBelow()) {
            CRC32 checksum = new CRC32();
            checksum.update(file.readAllBytes());
            checksums.put(file.relativeTo(folder), checksum.getValue());
        }
        return checksums;
    }
}
