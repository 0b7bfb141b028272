package io.margrave.collateral;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Hold;
import io.margrave.margin.MarginBook;
import io.margrave.margin.Settlement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells which rows of {@code settlements} are new. A row is known by all that it says, wherever it stands, so one file
 * that grows and a file for each day both work. It is remembered while a file lists it, and for a while after.
 */
public final class SettlementJournal {
    private static final int DAYS_REMEMBERED = 92;

    /** How far a row has come. */
    public enum Stage {
        /** Its date has not come, or it was refused. */
        WAITING,
        /** It closed a call that is carried as published, and so is applied again while that call is kept. */
        APPLIED,
        /** It is in the ledger's balances. */
        BOOKED
    }

    /**
     * A row that was seen.
     *
     * @param since the date of the run that brought it to this stage
     * @param listed whether the latest run found it in a file
     */
    public record Entry(Settlement row, Stage stage, LocalDate since, boolean listed) {}

    /** A row that cannot take effect, and holds its agreement until it is mended. */
    record Refused(Settlement row, Refusal refusal) {}

    private final Map<Object, Entry> entries = new LinkedHashMap<>();
    private final Map<Object, Settlement> due = new LinkedHashMap<>();
    private final List<Settlement> withdrawn = new ArrayList<>();
    private final List<Refused> refused = new ArrayList<>();
    private final LocalDate today;
    private final boolean ledger;
    private final Warnings warnings;
    private @Nullable LocalDate forgottenThrough;

    SettlementJournal(
            EarlierDates earlier,
            List<Settlement> rows,
            Set<String> files,
            LocalDate today,
            boolean ledger,
            Warnings warnings) {
        this.today = today;
        this.ledger = ledger;
        this.warnings = warnings;
        forgottenThrough = earlier.state().forgottenThrough();
        earlier.journal().forEach(entry -> entries.put(identity(entry.row()), entry));
        Map<Object, Settlement> listed = distinct(rows);
        Set<String> growing = new HashSet<>();
        List<Entry> missing = new ArrayList<>();
        entries.replaceAll((identity, entry) -> {
            Settlement row = listed.get(identity);
            if (row != null) {
                growing.add(row.origin().file());
            } else if (entry.listed() && files.contains(entry.row().origin().file())) {
                missing.add(entry);
            }
            return new Entry(row == null ? entry.row() : row, entry.stage(), entry.since(), row != null);
        });
        List<Settlement> fresh = new ArrayList<>(listed.values());
        fresh.removeIf(row -> entries.containsKey(identity(row)));
        for (Entry entry : missing) {
            judge(entry, fresh, growing.contains(entry.row().origin().file()), earlier.previous());
        }
        fresh.forEach(this::admit);
        entries.forEach((identity, entry) -> {
            Settlement row = entry.row();
            // A call is known only from the day after it is made.
            if (entry.stage() == Stage.WAITING
                    && !row.date().isAfter(today)
                    && (row.transfer().outsideAnyCall() || row.callDate().isBefore(today))) {
                due.put(identity, row);
            }
        });
    }

    private Map<Object, Settlement> distinct(List<Settlement> rows) {
        Map<Object, Settlement> distinct = new LinkedHashMap<>();
        for (Settlement row : rows) {
            Settlement same = distinct.putIfAbsent(identity(row), row);
            if (same != null && row.transfer().quantity() != null) {
                warnings.add(
                        MarginCode.SETTLEMENT_REPEATED,
                        row.origin() + " repeats " + same.origin()
                                + ", and counts once. If it is a second transfer, give it a reference.");
            }
        }
        return distinct;
    }

    private static Object identity(Settlement row) {
        Settlement.Transfer came = row.transfer();
        BigDecimal quantity = came.quantity() == null ? null : came.quantity().stripTrailingZeros();
        return Arrays.asList(
                target(row),
                row.outcome(),
                row.date(),
                row.settledSoFar(),
                came.provider(),
                came.asset(),
                quantity,
                came.reference());
    }

    private static Object target(Settlement row) {
        return Arrays.asList(
                row.agreementId(),
                row.group(),
                row.instructionId(),
                row.transfer().outsideAnyCall() ? null : row.callDate());
    }

    /** A row has left a file that is still read: it was edited or removed, or the file is written afresh each day. */
    private void judge(Entry entry, List<Settlement> fresh, boolean fileGrows, @Nullable LocalDate previous) {
        Settlement old = entry.row();
        String what = "The row of " + old.date() + " for agreement " + old.agreementId() + " that was " + old.origin();
        List<Settlement> edits = fresh.stream()
                .filter(row -> {
                    boolean late = previous != null && !row.date().isAfter(previous);
                    boolean sameDay = row.date().equals(old.date())
                            && (row.agreementId().equals(old.agreementId())
                                    || row.origin().equals(old.origin()));
                    return (late && sameDay)
                            || ((late || fileGrows) && target(row).equals(target(old)));
                })
                .toList();
        if (entry.stage() == Stage.WAITING) {
            entries.remove(identity(old));
            if (edits.isEmpty()) {
                warnings.add(MarginCode.SETTLEMENT_CHANGED, what + " is gone before it took effect, and is dropped.");
            }
        } else if (!ledger && entry.stage() == Stage.APPLIED && (fileGrows || !edits.isEmpty())) {
            entries.remove(identity(old));
            withdrawn.add(old);
            warnings.add(
                    MarginCode.SETTLEMENT_CHANGED,
                    what + " was edited or removed after it took effect on " + entry.since()
                            + ", and no longer counts.");
        } else if (edits.isEmpty()) {
            warnings.add(
                    MarginCode.SETTLEMENT_CHANGED,
                    what + " is gone, and stays booked. If it was wrong, rerun from " + entry.since()
                            + ", or add a row that moves it back.");
        } else {
            entries.put(identity(old), entry);
            fresh.removeAll(edits);
            edits.forEach(
                    row -> refused.add(
                            new Refused(
                                    row,
                                    new Refusal(
                                            MarginCode.SETTLEMENT_CHANGED,
                                            what + " was booked on " + entry.since()
                                                    + ", and this one seems to replace it. Rerun from that date, or put the row back and add one that corrects it."))));
        }
    }

    private void admit(Settlement row) {
        if (ledger && forgottenThrough != null && !row.date().isAfter(forgottenThrough)) {
            refused.add(
                    new Refused(
                            row,
                            new Refusal(
                                    MarginCode.SETTLEMENT_TOO_OLD,
                                    "date",
                                    "Rows up to " + forgottenThrough
                                            + " have left the inputs and are forgotten, so this one may be booked already. Remove it, or give it a later date.")));
        } else {
            entries.put(identity(row), new Entry(row, Stage.WAITING, today, true));
        }
    }

    /** The rows that take effect today. */
    List<Settlement> due() {
        return List.copyOf(due.values());
    }

    boolean isDue(Settlement row) {
        return due.containsKey(identity(row));
    }

    /** Rows that had closed a call, and no longer count. */
    List<Settlement> withdrawn() {
        return withdrawn;
    }

    List<Settlement> applied() {
        return entries.values().stream()
                .filter(entry -> entry.stage() == Stage.APPLIED)
                .map(Entry::row)
                .toList();
    }

    /** The row waits, so that it is not lost with its file. */
    void refuse(Settlement row, Refusal refusal) {
        postpone(row);
        refused.add(new Refused(row, refusal));
    }

    void postpone(Settlement row) {
        due.remove(identity(row));
        entries.computeIfPresent(
                identity(row), (identity, entry) -> new Entry(row, Stage.WAITING, entry.since(), entry.listed()));
    }

    void rejectInto(MarginBook.Builder book) {
        for (Refused each : refused) {
            String agreementId = each.row().agreementId();
            book.reject(
                    each.row().origin().reject(each.refusal(), agreementId), Hold.ofAgreements(List.of(agreementId)));
        }
    }

    /** What the next date needs to know. A row that is {@code needed} is not forgotten. */
    List<Entry> close(Predicate<Settlement> needed) {
        List<Entry> kept = new ArrayList<>();
        entries.forEach((identity, entry) -> {
            Settlement row = entry.row();
            Stage done = ledger ? Stage.BOOKED : Stage.APPLIED;
            if (due.containsKey(identity)) {
                kept.add(new Entry(row, done, today, entry.listed()));
            } else if (entry.stage() == Stage.WAITING
                    || entry.listed()
                    || needed.test(row)
                    || !entry.since().isBefore(today.minusDays(DAYS_REMEMBERED))) {
                kept.add(new Entry(
                        row, entry.stage() == Stage.APPLIED ? done : entry.stage(), entry.since(), entry.listed()));
            } else if (forgottenThrough == null || row.date().isAfter(forgottenThrough)) {
                forgottenThrough = row.date();
            }
        });
        return kept;
    }

    @Nullable
    LocalDate forgottenThrough() {
        return forgottenThrough;
    }
}
