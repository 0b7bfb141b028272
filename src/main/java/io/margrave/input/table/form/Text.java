package io.margrave.input.table.form;

import io.margrave.basics.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Content that is text, in bytes of which those below 128 are ASCII. UTF-16 and its like are recoded to make it so. */
record Text(Content content, Decoder decoder) {
    private static final int BLOCK = 1 << 16;
    /** As in the Czech "těžší". */
    private static final int MOST_ACCENTS_IN_A_ROW = 4;

    /** A byte-order mark comes first, then the job's word, an XML declaration, and last the bytes themselves. */
    static Text of(Content content, byte[] head, Warnings warnings) {
        Charset marked = marked(head);
        Charset stated = marked != null ? marked : content.file().options().encoding();
        Charset charset = stated != null ? stated : declared(head);
        if (charset == null) {
            return new Text(content, new Decoder(() -> guess(content, warnings)));
        }
        if (extendsAscii(charset)) {
            return new Text(content, new Decoder(() -> charset));
        }
        return new Text(
                content.derive(() -> new Utf8Stream(new InputStreamReader(content.open(0), charset.newDecoder()))),
                Decoder.UTF_8);
    }

    private static @Nullable Charset marked(byte[] head) {
        if (Signature.starts(head, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (Signature.starts(head, 0xFF, 0xFE, 0, 0) || Signature.starts(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (Signature.starts(head, 0xFF, 0xFE) || Signature.starts(head, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        return isMostlyZero(head, 1)
                ? StandardCharsets.UTF_16LE
                : isMostlyZero(head, 0) ? StandardCharsets.UTF_16BE : null;
    }

    /** Without a mark, UTF-16 shows by the zero in one half of each Latin letter. */
    private static boolean isMostlyZero(byte[] head, int half) {
        int pairs = Math.min(head.length / 2, 100);
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            zeros += head[2 * pair + half] == 0 && head[2 * pair + 1 - half] != 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }

    private static @Nullable Charset declared(byte[] head) {
        if (!Signature.starts(head, '<', '?', 'x', 'm', 'l')) {
            return null;
        }
        Matcher declaration = Pattern.compile("[^>]{0,100}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(new String(head, StandardCharsets.ISO_8859_1));
        Charset charset = declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Charset.forName(declaration.group(1))
                : null;
        // A declaration that can be read as ASCII is wrong to claim UTF-16.
        return charset != null && extendsAscii(charset) ? charset : null;
    }

    private static boolean extendsAscii(Charset charset) {
        String sample = "a,\"\n";
        return charset.equals(StandardCharsets.UTF_8)
                || (charset.canEncode()
                        && charset.newEncoder().maxBytesPerChar() == 1
                        && Arrays.equals(sample.getBytes(charset), sample.getBytes(StandardCharsets.US_ASCII)));
    }

    /** The whole file decides, since a word in Windows-1250, such as RŮŽE, can happen to be valid UTF-8. */
    private static Charset guess(Content content, Warnings warnings) {
        long balance = 0;
        int run = 0;
        int longestRun = 0;
        char[] block = new char[BLOCK];
        try (Reader reader = new InputStreamReader(content.open(0), StandardCharsets.UTF_8)) {
            for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
                for (int i = 0; i < count; i++) {
                    if (block[i] < 0x80) {
                        run = 0;
                    } else {
                        longestRun = Math.max(longestRun, ++run);
                        balance += block[i] == '\uFFFD' ? -1 : 1;
                    }
                }
            }
        } catch (IOException fault) {
            throw content.failure(fault);
        }
        // Read as UTF-8, the cells of a file in another script are refused, and the user is asked for its encoding.
        if (balance >= 0 || longestRun > MOST_ACCENTS_IN_A_ROW) {
            return StandardCharsets.UTF_8;
        }
        warnings.add(
                "ENCODING_ASSUMED",
                content.file().name() + " is not UTF-8, and was read as Windows-1250. If its names look wrong,"
                        + " set 'encoding' for it in the job file.");
        return Charset.forName("windows-1250");
    }

    /** The text from its first character, after any byte-order mark. */
    Reader reader() {
        try {
            InputStream in = content.open(Signature.starts(content.head(3), 0xEF, 0xBB, 0xBF) ? 3 : 0);
            return new InputStreamReader(in, decoder.charset());
        } catch (IOException fault) {
            throw content.failure(fault);
        }
    }
}
