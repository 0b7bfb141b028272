package io.margrave.input.table.form;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.form.Source.Mark;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts delimited text into records (RFC 4180, with any line end). It is ours because a checkpoint needs each record's
 * byte offset, and speed needs cells that are not strings; CSV libraries give neither.
 */
final class Tokenizer implements Records {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final int BLOCK = 1 << 16;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int INCOMPLETE = -1;

    private final DecodedText text;
    private final byte separator;
    private final long end;
    private final InputStream in;

    /** Always has a line feed at {@code limit}, so that no loop tests for the end. */
    private byte[] block = {'\n'};

    private ByteBuffer words = ByteBuffer.wrap(block);
    private boolean blockIsShared;
    private long blockOffset;
    private int position;
    private int limit;
    private boolean exhausted;
    private long line;
    private boolean endedAbruptly;

    // The record being cut.
    private int[] bounds = new int[64];
    private int boundCount;
    private int quotedBreaks;
    private boolean hasDoubledQuote;
    private boolean misquoted;

    Tokenizer(DecodedText text, char separator, Mark from, long end) {
        this.text = text;
        this.separator = (byte) separator;
        this.end = end;
        this.blockOffset = from.offset();
        this.line = from.line();
        try {
            in = text.content().open(from.offset());
        } catch (IOException fault) {
            throw text.content().failure(fault);
        }
    }

    @Override
    public @Nullable Cells next() {
        while (hasMore()) {
            long firstLine = line;
            cutRecord();
            if (misquoted || isAnyCellFilled()) {
                blockIsShared = true;
                Refusal fault = misquoted ? new Refusal(FileCode.BAD_QUOTES, misquotedMessage()) : null;
                return new Cells(firstLine, block, Arrays.copyOf(bounds, boundCount), text.decoder(), null, fault);
            }
        }
        return null;
    }

    /** Passes whole records until the offset is reached. False if the text ends there or before. */
    boolean skipTo(long offset) {
        while (offset() < offset && hasMore()) {
            int stop = nextQuoteOrLineEnd(position);
            if (block[stop] == '"' || stop + 1 >= limit) {
                cutRecord();
            } else {
                passLineEnd(stop);
            }
        }
        return hasMore();
    }

    /** Looks at eight bytes at once while none is as low as a quote, which is above both line ends. */
    private int nextQuoteOrLineEnd(int from) {
        int at = from;
        while (true) {
            for (; at + Long.BYTES <= limit; at += Long.BYTES) {
                long word = words.getLong(at);
                if (((word - EACH_BYTE * ('"' + 1)) & ~word & HIGH_BITS) != 0) {
                    break;
                }
            }
            for (int stop = at + Long.BYTES; at < stop; at++) {
                if (block[at] == '"' || isLineEnd(block[at])) {
                    return at;
                }
            }
        }
    }

    private boolean hasMore() {
        if (position == limit && !exhausted) {
            refill();
        }
        return position < limit && offset() < end;
    }

    private void cutRecord() {
        int stop = cutCells();
        // A carriage return at the limit may yet be followed by its line feed.
        while (!exhausted && (stop == INCOMPLETE || stop + 1 >= limit)) {
            refill();
            stop = cutCells();
        }
        misquoted |= stop == INCOMPLETE;
        if (misquoted && quotedBreaks > 0) {
            // The quote has swallowed other rows, and nothing tells how many.
            throw text.content().unusable(line, FileCode.BAD_QUOTES, misquotedMessage());
        }
        if (hasDoubledQuote) {
            undoubleQuotes();
        }
        line += quotedBreaks;
        endedAbruptly = stop == limit;
        passLineEnd(stop == INCOMPLETE ? limit : stop);
    }

    private void passLineEnd(int stop) {
        position = Math.min(limit, stop + (block[stop] == '\r' && block[stop + 1] == '\n' ? 2 : 1));
        line++;
    }

    /** Gives the place of the record's line end. */
    private int cutCells() {
        byte[] bytes = block;
        boundCount = 0;
        quotedBreaks = 0;
        hasDoubledQuote = false;
        misquoted = false;
        for (int at = position; ; at++) {
            int from = at;
            if (bytes[at] == separator) {
                add(at, at);
                continue;
            }
            at = cellEnd(bytes, at);
            if (from == at || (bytes[from] > '"' && bytes[from] != '=' && bytes[at - 1] > ' ')) {
                add(from, at);
            } else {
                at = cutPaddedOrQuoted(from, at);
            }
            if (at == INCOMPLETE || bytes[at] != separator) {
                return at;
            }
        }
    }

    private int cellEnd(byte[] bytes, int from) {
        int at = from;
        // Eight bytes at a time, up to the first that is the separator or as low as a line end.
        for (long found = 0; found == 0 && at + Long.BYTES < bytes.length; ) {
            long word = (long) Cells.WORDS.get(bytes, at);
            long others = word ^ (separator * EACH_BYTE);
            found = (((others - EACH_BYTE) & ~others) | ((word - ('\r' + 1) * EACH_BYTE) & ~word)) & HIGH_BITS;
            at += Long.numberOfTrailingZeros(found) / Byte.SIZE;
        }
        for (byte b = bytes[at]; b != separator && (b > '\r' || !isLineEnd(b)); b = bytes[at]) {
            at++;
        }
        return at;
    }

    private int cutPaddedOrQuoted(int from, int to) {
        int start = Padding.start(block, from, to);
        // ="007" is how a program tells Excel to keep the zeros.
        int quote = start < to && block[start] == '=' ? start + 1 : start;
        if (quote < to && block[quote] == '"') {
            return cutQuoted(quote + 1);
        }
        add(start, Padding.end(block, start, to));
        return to;
    }

    private int cutQuoted(int from) {
        for (int at = from; at < limit; at++) {
            byte b = block[at];
            if (b == '"' && block[at + 1] == '"') {
                hasDoubledQuote = true;
                at++;
            } else if (b == '"') {
                int start = Padding.start(block, from, at);
                // Negative until its doubled quotes are made single.
                add(hasDoubledQuote ? ~start : start, Padding.end(block, start, at));
                int stop = cellEnd(block, at + 1);
                misquoted |= Padding.start(block, at + 1, stop) < stop;
                return stop;
            } else if (isLineEnd(b) && at + 1 < limit && !(b == '\r' && block[at + 1] == '\n')) {
                quotedBreaks++;
            }
        }
        return INCOMPLETE;
    }

    private void undoubleQuotes() {
        for (int i = 0; i < boundCount; i += 2) {
            if (bounds[i] < 0) {
                bounds[i] = ~bounds[i];
                int to = bounds[i];
                for (int from = to; from < bounds[i + 1]; from += block[to - 1] == '"' ? 2 : 1) {
                    block[to++] = block[from];
                }
                bounds[i + 1] = to;
            }
        }
    }

    private void add(int from, int to) {
        if (boundCount == bounds.length) {
            if (boundCount >= 2 * Limits.COLUMNS) {
                throw Limits.tooManyColumns(text.content(), line);
            }
            bounds = Arrays.copyOf(bounds, Math.min(2 * boundCount, 2 * Limits.COLUMNS));
        }
        bounds[boundCount++] = from;
        bounds[boundCount++] = to;
    }

    private boolean isAnyCellFilled() {
        for (int i = 0; i < boundCount; i += 2) {
            if (bounds[i] < bounds[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Keeps the unfinished record and reads on. Records that were handed out keep their block to themselves. */
    private void refill() {
        int kept = limit - position;
        if (kept > Limits.RECORD_BYTES) {
            throw Limits.recordTooLong(text.content(), line);
        }
        int size = Math.min(Math.max(BLOCK, 2 * kept), Limits.RECORD_BYTES + 2);
        byte[] next = blockIsShared || block.length <= size ? new byte[size + 1] : block;
        System.arraycopy(block, position, next, 0, kept);
        try {
            limit = kept + in.readNBytes(next, kept, size - kept);
        } catch (IOException fault) {
            throw text.content().failure(fault);
        }
        next[limit] = '\n';
        exhausted = limit < size;
        blockOffset += position;
        position = 0;
        block = next;
        words = ByteBuffer.wrap(next);
        blockIsShared = false;
    }

    private static String misquotedMessage() {
        return "A quote opens a cell and does not close it, or text follows the closing quote. If the file is not"
                + " cut short, put the whole cell in quotes and double each quote within it.";
    }

    @Override
    public long offset() {
        return blockOffset + position;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean endedAbruptly() {
        return endedAbruptly;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException fault) {
            throw text.content().failure(fault);
        }
    }
}
