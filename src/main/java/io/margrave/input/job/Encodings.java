package io.margrave.input.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells UTF-8 from Windows-1250, in which Czech Windows saves text, when nothing marks the encoding. */
public final class Encodings {
    /** What a decoder puts for a byte that it cannot read. */
    public static final char UNDECODABLE = '\uFFFD';

    /** As in the Czech "těžší". */
    private static final int MOST_ACCENTS_IN_A_ROW = 4;

    private Encodings() {}

    /**
     * The whole text decides, since one word in Windows-1250, such as RŮŽE, can happen to be valid UTF-8. A text in
     * another script is called UTF-8, so that it fails to decode and its user is asked.
     */
    public static Charset guess(InputStream in) throws IOException {
        Reader reader = new InputStreamReader(in, StandardCharsets.UTF_8);
        char[] block = new char[1 << 13];
        long balance = 0;
        int run = 0;
        int longestRun = 0;
        for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
            for (int i = 0; i < count; i++) {
                if (block[i] < 0x80) {
                    run = 0;
                } else {
                    longestRun = Math.max(longestRun, ++run);
                    balance += block[i] == UNDECODABLE ? -1 : 1;
                }
            }
        }
        return balance >= 0 || longestRun > MOST_ACCENTS_IN_A_ROW
                ? StandardCharsets.UTF_8
                : Charset.forName("windows-1250");
    }
}
