package io.margrave.control;

import io.margrave.basics.code.ControlCode;
import io.margrave.margin.GroupKey;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the controls have noted of one group's trades. Notes merge to the same result in any order, and stay small however
 * many trades there are. Not thread-safe.
 */
public final class GroupNotes {
    static final int LISTED_OF_A_CODE = 100;
    private static final int MOVERS = 3;

    /** An amount in minor units of the Base Currency. */
    record Mover(String tradeId, Change.Cause cause, long amount) {
        static final Comparator<Mover> LARGEST_FIRST = Comparator.<Mover>comparingLong(mover -> -Math.abs(mover.amount))
                .thenComparing(Mover::tradeId);
    }

    /** The first findings of one code, and how many there are in all. */
    static final class Listed {
        final TreeSet<Finding> first = new TreeSet<>(Finding.ORDER);
        long count;
    }

    final Map<Change.Cause, Long> moves = new EnumMap<>(Change.Cause.class);
    final List<Mover> movers = new ArrayList<>(0);
    final Map<ControlCode, Listed> findings = new TreeMap<>();
    /** The suspect market figures that its trades use. */
    final Set<String> subjects = new TreeSet<>();

    /** The trades that are quoted on both dates, and those of them whose quotation has not moved. */
    long quoted;

    long repeated;

    /** Sizes are in the Base Currency. */
    long knownTrades;

    float largestKnown;
    float largestNew;
    String largestNewId = "";

    void add(Finding finding) {
        Listed listed = findings.computeIfAbsent(finding.code(), unused -> new Listed());
        listed.count++;
        listed.first.add(finding);
        if (listed.first.size() > LISTED_OF_A_CODE) {
            listed.first.pollLast();
        }
    }

    void move(Change.Cause cause, long amount) {
        if (amount != 0) {
            moves.merge(cause, amount, Long::sum);
        }
    }

    void offer(String tradeId, Change.Cause cause, long amount) {
        if (amount != 0 && (movers.size() < MOVERS || Math.abs(amount) >= Math.abs(movers.get(MOVERS - 1).amount))) {
            movers.add(new Mover(tradeId, cause, amount));
            movers.sort(Mover.LARGEST_FIRST);
            movers.subList(Math.min(MOVERS, movers.size()), movers.size()).clear();
        }
    }

    void known(long trades, float size) {
        knownTrades += trades;
        largestKnown = Math.max(largestKnown, size);
    }

    void arrived(String tradeId, float size) {
        if (size > largestNew || (size == largestNew && tradeId.compareTo(largestNewId) < 0)) {
            largestNew = size;
            largestNewId = tradeId;
        }
    }

    /** About how many small objects it holds. */
    public int weight() {
        return 1
                + findings.values().stream()
                        .mapToInt(listed -> listed.first.size())
                        .sum();
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(moves.size());
        for (Map.Entry<Change.Cause, Long> move : moves.entrySet()) {
            out.writeUTF(move.getKey().name());
            out.writeLong(move.getValue());
        }
        out.writeInt(movers.size());
        for (Mover mover : movers) {
            writeText(out, mover.tradeId);
            out.writeUTF(mover.cause.name());
            out.writeLong(mover.amount);
        }
        out.writeInt(findings.size());
        for (Map.Entry<ControlCode, Listed> code : findings.entrySet()) {
            out.writeInt(code.getValue().first.size());
            for (Finding finding : code.getValue().first) {
                finding.writeTo(out);
            }
            out.writeUTF(code.getKey().name());
            out.writeLong(code.getValue().count - code.getValue().first.size());
        }
        out.writeInt(subjects.size());
        for (String subject : subjects) {
            writeText(out, subject);
        }
        out.writeLong(quoted);
        out.writeLong(repeated);
        out.writeLong(knownTrades);
        out.writeFloat(largestKnown);
        writeText(out, largestNewId);
        out.writeFloat(largestNew);
    }

    /** Adds what other notes of this group have written. */
    public void addFrom(GroupKey group, DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            move(Change.Cause.valueOf(in.readUTF()), in.readLong());
        }
        for (int left = in.readInt(); left > 0; left--) {
            offer(readText(in), Change.Cause.valueOf(in.readUTF()), in.readLong());
        }
        for (int codes = in.readInt(); codes > 0; codes--) {
            for (int left = in.readInt(); left > 0; left--) {
                add(Finding.readFrom(group, in));
            }
            Objects.requireNonNull(findings.get(ControlCode.valueOf(in.readUTF()))).count += in.readLong();
        }
        for (int left = in.readInt(); left > 0; left--) {
            subjects.add(readText(in));
        }
        quoted += in.readLong();
        repeated += in.readLong();
        known(in.readLong(), in.readFloat());
        arrived(readText(in), in.readFloat());
    }

    /** Unlike {@link DataOutput#writeUTF}, this has no limit on length. */
    public static void writeText(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static String readText(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
