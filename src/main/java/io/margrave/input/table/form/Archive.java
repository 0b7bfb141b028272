package io.margrave.input.table.form;

import io.margrave.basics.code.FileCode;
import io.margrave.input.table.cell.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A .zip, which may be a workbook. */
final class Archive {
    private static final int MOST_NAMES_SHOWN = 5;

    private final FileContent content;
    private final List<String> names;

    Archive(FileContent content) {
        this.content = content;
        try (ZipFile zip = openZip()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (!entries.stream().allMatch(zip::canReadEntryData)) {
                throw content.unusable(
                        FileCode.UNKNOWN_FORM, "The .zip has a password, or is packed in a rare way. Unpack it.");
            }
            names = entries.stream()
                    .map(ZipArchiveEntry::getName)
                    .filter(Archive::isUsersFile)
                    .toList();
        } catch (IOException | RuntimeException fault) {
            throw content.rejectedByLibrary(fault);
        }
    }

    /** Not a folder, nor one of the hidden files that macOS adds. */
    private static boolean isUsersFile(String name) {
        return !name.endsWith("/") && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store");
    }

    private ZipFile openZip() throws IOException {
        SeekableByteChannel channel = content.openSeekable();
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | RuntimeException fault) {
            channel.close();
            throw fault;
        }
    }

    List<String> names() {
        return names;
    }

    boolean isWorkbook() {
        return names.contains("[Content_Types].xml") || names.contains("META-INF/manifest.xml");
    }

    FileContent onlyMember() {
        if (names.isEmpty()) {
            throw content.unusable(FileCode.EMPTY_FILE, "The .zip is empty. Fetch it again.");
        }
        if (names.size() > 1) {
            List<String> shown =
                    names.stream().limit(MOST_NAMES_SHOWN).map(Words::quoted).toList();
            throw content.unusable(
                    FileCode.AMBIGUOUS_ARCHIVE,
                    "The .zip holds " + names.size() + " files, such as " + String.join(", ", shown)
                            + ". Unpack it and name those to read, or pack each by itself.");
        }
        return content.derive(() -> open(names.get(0)));
    }

    InputStream open(String name) throws IOException {
        ZipFile zip = openZip();
        try {
            return new Unpacked(content, new Member(zip, zip.getEntry(name)));
        } catch (IOException | RuntimeException fault) {
            zip.close();
            throw fault;
        }
    }

    /** The library does not compare a member with its checksum, so this does. */
    private static final class Member extends BlockStream {
        private final ZipFile zip;
        private final InputStream in;
        private final long expected;
        private final CRC32 actual = new CRC32();

        Member(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            this.zip = zip;
            this.in = zip.getInputStream(entry);
            this.expected = entry.getCrc();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (count >= 0) {
                actual.update(into, offset, count);
            } else if (actual.getValue() != expected) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            try (zip) {
                in.close();
            }
        }
    }
}
