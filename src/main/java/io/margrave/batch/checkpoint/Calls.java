package io.margrave.batch.checkpoint;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the summary says of the margin step: how many groups have each status, and the largest calls. */
public final class Calls {
    private static final int KEPT_OF_A_CURRENCY = 5;

    /** A transfer to be made: {@code amount} is positive when we receive. */
    public record Call(GroupKey group, String counterparty, Money amount, LocalDate dueDate) {}

    private static final Comparator<Call> LARGEST_FIRST = Comparator.<Call>comparingLong(
                    call -> -Math.abs(call.amount().minorUnits()))
            .thenComparing(Call::group);

    private final long[] groups = new long[Status.values().length];
    private final Map<String, TreeSet<Call>> byCurrency = new TreeMap<>();

    @SuppressWarnings("EnumOrdinal") // only a checkpoint holds it, which no other build reads
    public void add(Exposure exposure) {
        groups[exposure.status().ordinal()]++;
        Money amount = exposure.callAmount();
        LocalDate dueDate = exposure.dueDate();
        if (amount != null && dueDate != null) {
            keep(new Call(exposure.key(), Objects.requireNonNullElse(exposure.counterparty(), ""), amount, dueDate));
        }
    }

    public void addAll(Calls other) {
        for (int status = 0; status < groups.length; status++) {
            groups[status] += other.groups[status];
        }
        other.largest().forEach(this::keep);
    }

    private void keep(Call call) {
        TreeSet<Call> kept =
                byCurrency.computeIfAbsent(call.amount().currency().code(), unused -> new TreeSet<>(LARGEST_FIRST));
        if (kept.size() < KEPT_OF_A_CURRENCY) {
            kept.add(call);
        } else if (LARGEST_FIRST.compare(call, kept.last()) < 0) {
            kept.pollLast();
            kept.add(call);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    public long groups(Status status) {
        return groups[status.ordinal()];
    }

    /** The largest few of each Base Currency. Amounts of two currencies are not compared. */
    public List<Call> largest() {
        List<Call> calls = new ArrayList<>();
        byCurrency.values().forEach(calls::addAll);
        return calls;
    }

    void writeTo(DataOutput out) throws IOException {
        for (long count : groups) {
            out.writeLong(count);
        }
        List<Call> calls = largest();
        out.writeInt(calls.size());
        for (Call call : calls) {
            Spill.writeText(out, call.group().agreementId());
            Spill.writeText(out, call.group().groupId());
            Spill.writeText(out, call.counterparty());
            Spill.writeText(out, call.amount().currency().code());
            out.writeLong(call.amount().minorUnits());
            out.writeLong(call.dueDate().toEpochDay());
        }
    }

    static Calls readFrom(DataInput in) throws IOException {
        Calls calls = new Calls();
        for (int status = 0; status < calls.groups.length; status++) {
            calls.groups[status] = in.readLong();
        }
        for (int left = in.readInt(); left > 0; left--) {
            calls.keep(new Call(
                    new GroupKey(Spill.readText(in), Spill.readText(in)),
                    Spill.readText(in),
                    new Money(Currency.of(Spill.readText(in)), in.readLong()),
                    LocalDate.ofEpochDay(in.readLong())));
        }
        return calls;
    }
}
