package io.margrave.output;

import io.margrave.storage.ByteSource;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;

/**
 * A file's fingerprint.
 *
 * @param path for an output, from the date's folder, with forward slashes
 * @param sha256 in lower-case hexadecimal
 */
public record StoredFile(String path, long bytes, String sha256) {

    public static StoredFile of(byte[] content, String path) {
        return new StoredFile(
                path,
                content.length,
                HexFormat.of().formatHex(FingerprintingStream.sha256().digest(content)));
    }

    /** Reads the whole file, and records it under {@code path}. */
    public static StoredFile of(ByteSource file, String path) throws IOException {
        FingerprintingStream fingerprint = new FingerprintingStream(OutputStream.nullOutputStream());
        try (InputStream in = file.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                fingerprint.write(buffer, 0, read);
            }
        }
        return fingerprint.finish(path);
    }

    public boolean isIntactIn(Location day) throws IOException {
        Location file = day.resolve(path);
        return file.exists() && file.size() == bytes && equals(of(file, path));
    }

    public void requireIntactIn(Location day) throws IOException {
        if (!isIntactIn(day)) {
            Location file = day.resolve(path);
            throw new DamagedOutput(file, file.exists() ? "has changed since it was written" : "is missing");
        }
    }
}
