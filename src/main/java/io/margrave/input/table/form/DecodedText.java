package io.margrave.input.table.form;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.Encodings;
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
record DecodedText(FileContent content, Decoder decoder) {

    /** A byte-order mark comes first, then the job's word, an XML declaration, and last the bytes themselves. */
    static DecodedText of(FileContent content, byte[] head, Warnings warnings) {
        Charset marked = marked(head);
        Charset stated = marked != null ? marked : content.file().options().encoding();
        Charset charset = stated != null ? stated : declared(head);
        if (charset == null) {
            return new DecodedText(content, new Decoder(() -> guess(content, warnings)));
        }
        if (extendsAscii(charset)) {
            return new DecodedText(content, new Decoder(() -> charset));
        }
        return new DecodedText(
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

    private static Charset guess(FileContent content, Warnings warnings) {
        try (InputStream in = content.open(0)) {
            Charset charset = Encodings.guess(in);
            if (!charset.equals(StandardCharsets.UTF_8)) {
                // One for the run: a desk that saves one table so saves them all so.
                warnings.add(
                        FileCode.ENCODING_ASSUMED,
                        "Input that is not UTF-8 was read as Windows-1250. If a name looks wrong,"
                                + " set 'encoding' for its file in the job file.");
            }
            return charset;
        } catch (IOException fault) {
            throw content.failure(fault);
        }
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
