package io.margrave.input.table.form;

import io.margrave.input.table.cell.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text. The encoding may take a pass over the file to find, so ASCII never asks for it. */
final class Decoder {
    static final Decoder UTF_8 = new Decoder(() -> StandardCharsets.UTF_8);

    private final Supplier<Charset> finder;
    private volatile @Nullable Charset charset;

    Decoder(Supplier<Charset> finder) {
        this.finder = finder;
    }

    /** An accent joins its letter (NFC), so that ids which look the same are the same. */
    String decode(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0) {
                return Words.trim(
                        Normalizer.normalize(new String(bytes, from, to - from, charset()), Normalizer.Form.NFC));
            }
        }
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    Charset charset() {
        Charset known = charset;
        return known != null ? known : find();
    }

    private synchronized Charset find() {
        Charset found = charset;
        if (found == null) {
            found = finder.get();
            charset = found;
        }
        return found;
    }
}
