package io.margrave.input.table.form;

import io.margrave.basics.Refusal;
import io.margrave.input.table.cell.Words;
import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One record: trimmed cells that lie in bytes which nobody changes, so that most are read without making a string. */
public final class Cells {
    static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final long line;
    private final byte[] bytes;
    private final int[] bounds;
    private final Decoder decoder;
    private final @Nullable BitSet typed;
    private final @Nullable Refusal fault;

    /** Cell {@code i} lies from {@code bounds[2 * i]} up to {@code bounds[2 * i + 1]}. */
    Cells(long line, byte[] bytes, int[] bounds, Decoder decoder, @Nullable BitSet typed, @Nullable Refusal fault) {
        this.line = line;
        this.bytes = bytes;
        this.bounds = bounds;
        this.decoder = decoder;
        this.typed = typed;
        this.fault = fault;
    }

    /** The cells in {@code typed} were written by a program, not a person: a point in them is a decimal point. */
    public static Cells of(long line, List<String> texts, BitSet typed) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] bounds = new int[2 * texts.size()];
        for (int i = 0; i < texts.size(); i++) {
            bounds[2 * i] = bytes.size();
            bytes.writeBytes(Words.trim(texts.get(i)).getBytes(StandardCharsets.UTF_8));
            bounds[2 * i + 1] = bytes.size();
        }
        return new Cells(line, bytes.toByteArray(), bounds, Decoder.UTF_8, typed, null);
    }

    /** Where the record starts, counted from 1. */
    public long line() {
        return line;
    }

    public int count() {
        return bounds.length / 2;
    }

    public boolean isFilled(int cell) {
        return 2 * cell < bounds.length && bounds[2 * cell] < bounds[2 * cell + 1];
    }

    /** A bit for each cell that is filled, of the first 64, or the second, and so on. */
    public long filledBits(int word) {
        long bits = 0;
        for (int cell = Math.min(count(), (word + 1) * Long.SIZE) - 1; cell >= word * Long.SIZE; cell--) {
            bits = bits << 1 | (bounds[2 * cell] - bounds[2 * cell + 1]) >>> 31;
        }
        return bits;
    }

    /** The number of cells up to the last one that is filled. */
    public int filledCount() {
        int count = count();
        while (count > 0 && !isFilled(count - 1)) {
            count--;
        }
        return count;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int cell) {
        return bounds[2 * cell];
    }

    public int end(int cell) {
        return bounds[2 * cell + 1];
    }

    /** Of a filled cell's bytes, eight at a time. Dates publish it, so it must not change. */
    public long digest(int cell, long seed) {
        long digest = seed;
        for (int at = start(cell), end = end(cell); at < end; at += Long.BYTES) {
            digest = (digest + word(at, Math.min(Long.BYTES, end - at))) * 0x9E3779B97F4A7C15L;
            digest ^= digest >>> 29;
        }
        return digest;
    }

    /** So many bytes, from 1 to 8, with the first as the lowest. */
    public long word(int at, int count) {
        long word = at + Long.BYTES <= bytes.length
                ? (long) WORDS.get(bytes, at)
                : (long) WORDS.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
        return word & (-1L >>> (Long.SIZE - Byte.SIZE * count));
    }

    public boolean isTyped(int cell) {
        return typed != null && typed.get(cell);
    }

    /** Empty for a cell that is blank or absent. A byte that cannot be decoded becomes U+FFFD. */
    public String text(int cell) {
        return isFilled(cell) ? decoder.decode(bytes, start(cell), end(cell)) : "";
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(count());
        for (int cell = 0; cell < count(); cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** Why these cells cannot be trusted, if they cannot. */
    public @Nullable Refusal fault() {
        return fault;
    }

    public Cells withFault(Refusal reason) {
        return new Cells(line, bytes, bounds, decoder, typed, reason);
    }

    /** With another text in one cell, which may lie past the last. */
    public Cells with(int cell, String text) {
        List<String> texts = texts();
        while (texts.size() <= cell) {
            texts.add("");
        }
        texts.set(cell, text);
        Cells filled = of(line, texts, typed == null ? new BitSet() : typed);
        return fault == null ? filled : filled.withFault(fault);
    }

    /** One record for each piece of a cell between the marks, in which that cell holds only the piece. */
    public List<Cells> pieces(int cell, char mark) {
        List<Cells> pieces = new ArrayList<>();
        int from = start(cell);
        for (int at = from; at <= end(cell) && pieces.size() <= Limits.LIST_ITEMS; at++) {
            if (at == end(cell) || bytes[at] == mark) {
                int[] piece = new int[2 * cell + 2];
                piece[2 * cell] = Padding.start(bytes, from, at);
                piece[2 * cell + 1] = Padding.end(bytes, piece[2 * cell], at);
                pieces.add(new Cells(line, bytes, piece, decoder, typed, fault));
                from = at + 1;
            }
        }
        return pieces;
    }
}
