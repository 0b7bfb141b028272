package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.collateral.CarriedState;
import io.margrave.collateral.Carryover;
import io.margrave.collateral.Dispute;
import io.margrave.collateral.EarlierDates;
import io.margrave.collateral.LedgerDay;
import io.margrave.collateral.SettlementJournal.Entry;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKey;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginLoader;
import io.margrave.input.table.Problems;
import io.margrave.margin.CashInterest;
import io.margrave.margin.EarlierCall;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.margin.MarginBook;
import io.margrave.margin.Status;
import io.margrave.market.Market;
import io.margrave.output.DamagedOutput;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CarriedFormat;
import io.margrave.output.table.CarriedTable;
import io.margrave.output.table.DisputesTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The published dates that a job builds on: as a rule the previous date alone, which carries all that is open. Only if
 * it carries nothing, or is stale, does a run go back to the latest date that it can build on, and read those since.
 * Superseded revisions never count.
 */
public final class EarlierCalls {
    /** The manifest's setting that names the previous date and its revision, such as {@code 2026-05-11 r2 HASH}. */
    public static final String BUILT_ON = "calls of earlier dates";

    private final JobFile job;

    /** Earliest first; the last is the previous date. */
    private final List<PublishedDay> days = new ArrayList<>();

    private boolean firstHasState;
    private @Nullable LocalDate staleSince;

    private EarlierCalls(JobFile job) {
        this.job = job;
    }

    /** Reads only manifests, and not even those if the job carries nothing. */
    public static EarlierCalls of(JobFile job) throws IOException {
        EarlierCalls earlier = new EarlierCalls(job);
        if (earlier.isUsed()) {
            earlier.find();
        }
        return earlier;
    }

    /** Whether the job's result depends on an earlier date. */
    boolean isUsed() {
        return job.get(JobKeys.CARRY_FORWARD)
                || !job.files(InputKind.THEIR_CALLS).isEmpty();
    }

    private void find() throws IOException {
        for (LocalDate date : PublishedDay.dates(job.output()).tailSet(job.valuationDate(), false)) {
            PublishedDay day = isLeftBehind(date)
                    ? null
                    : PublishedDay.find(job.output(), date).orElse(null);
            if (day == null) {
                continue;
            }
            days.add(0, day);
            if (!job.get(JobKeys.CARRY_FORWARD)) {
                return;
            }
            LocalDate cause = hasState(day) ? StaleDates.causeOf(day.manifest(), job.output()) : null;
            if (cause != null && !isLeftBehind(cause)) {
                staleSince = cause;
            } else if (hasState(day) && reachesBackFarEnough(day)) {
                firstHasState = true;
                return;
            }
        }
    }

    private boolean isLeftBehind(LocalDate date) {
        return isLeftBehind(job, date);
    }

    /** A date of the ledger is never left behind, since its balances would go with it. */
    static boolean isLeftBehind(JobFile job, LocalDate date) {
        LocalDate from = job.find(JobKeys.CARRY_FORWARD_FROM);
        LocalDate ledgerFrom = job.find(JobKeys.LEDGER_FROM);
        return from != null && date.isBefore(from) && (ledgerFrom == null || date.isBefore(ledgerFrom));
    }

    private static boolean hasState(PublishedDay day) {
        return day.manifest().rows(CarriedTable.TABLE) > 0;
    }

    private static String setting(PublishedDay day, JobKey<?> key) {
        return day.manifest().provenance().settings().getOrDefault(key.name(), "");
    }

    private boolean reachesBackFarEnough(PublishedDay day) {
        String from = setting(day, JobKeys.CARRY_FORWARD_FROM);
        return from.isEmpty()
                || !setting(day, JobKeys.LEDGER_FROM).isEmpty()
                || isLeftBehind(LocalDate.parse(from).minusDays(1));
    }

    /**
     * Changes whenever what is carried may change, so it is one of the run's inputs. Empty if nothing is carried. For
     * dates that an earlier release published, it is what that release recorded.
     */
    public String fingerprint() {
        if (days.isEmpty()) {
            return "";
        }
        StringBuilder content = new StringBuilder();
        for (PublishedDay day : days) {
            content.append(day.manifest().valuationDate());
            for (Part part : day.manifest().parts()) {
                if (Stream.of(ExposuresTable.TABLE, InstructionsTable.TABLE, CarriedTable.TABLE, DisputesTable.TABLE)
                        .anyMatch(part::belongsTo)) {
                    content.append(part.file().sha256());
                }
            }
        }
        Manifest previous = previous().manifest();
        String hash = UUID.nameUUIDFromBytes(content.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        return previous.has(CarriedTable.TABLE)
                ? previous.valuationDate() + " r" + previous.revision() + " " + hash
                : hash;
    }

    /** The earliest date that the run reads, or its own if it reads none. */
    public LocalDate earliest() {
        return days.isEmpty() ? job.valuationDate() : days.get(0).manifest().valuationDate();
    }

    private PublishedDay previous() {
        return days.get(days.size() - 1);
    }

    /** Refuses if an earlier date cannot be read, or the ledger cannot build on it. */
    Carryover carryInto(MarginBook book, Market market, Problems problems, Warnings warnings) throws IOException {
        List<Dispute> disputes = days.isEmpty()
                ? List.of()
                : reading(previous(), day -> day.rows(DisputesTable.TABLE, DisputesTable::from));
        Set<String> files =
                job.files(InputKind.SETTLEMENTS).stream().map(InputFile::name).collect(Collectors.toSet());
        if (!job.get(JobKeys.CARRY_FORWARD)) {
            return Carryover.ofDisputes(
                    new Carryover.Start(book, market, files, EarlierDates.NONE, disputes, warnings));
        }
        LocalDate from = job.find(JobKeys.LEDGER_FROM);
        if (from != null) {
            requireFitForLedger(from);
        }
        warnOfOrder(warnings);
        Carryover.Start start = new Carryover.Start(book, market, files, read(), disputes, warnings);
        if (from == null) {
            return Carryover.ofCalls(start, this::callsOf);
        }
        StringBuilder digest = new StringBuilder();
        for (InputFile file : job.files(InputKind.COLLATERAL)) {
            digest.append(StoredFile.of(file.bytes(), file.name()).sha256());
        }
        return Carryover.ofLedger(
                start,
                new LedgerDay(market, new CashInterest(market), from, job.get(JobKeys.ASSUME_SETTLED), warnings),
                digest.toString(),
                () -> MarginLoader.opening(job, market, book.agreements(), problems, warnings));
    }

    private void requireFitForLedger(LocalDate from) {
        if (job.valuationDate().isBefore(from)) {
            throw unusable(
                    job.path().toString(),
                    MarginCode.LEDGER_START,
                    job.valuationDate() + " is before 'ledger-from: " + from
                            + "', so the Margin held on it is not known. Run it with a job that has no ledger.");
        }
        if (staleSince != null) {
            throw unusable(
                    previous().folder().toString(),
                    MarginCode.STALE_DATE,
                    "It is stale: " + staleSince
                            + " was published after it. Run each later date again with --rerun, in order, starting with "
                            + days.get(firstHasState ? 1 : 0).manifest().valuationDate() + ".");
        }
        for (PublishedDay day : days) {
            String kept = setting(day, JobKeys.LEDGER_FROM);
            boolean same = kept.equals(from.toString());
            if (same
                    ? !day.equals(previous())
                    : !kept.isEmpty() && !day.manifest().valuationDate().isBefore(from)) {
                throw unusable(
                        previous().folder().toString(),
                        MarginCode.LEDGER_START,
                        "It was not published with 'ledger-from: " + from
                                + "'. Rerun the dates since then with this job, or open the ledger anew on "
                                + job.valuationDate() + ".");
            }
        }
    }

    public EarlierDates read() throws IOException {
        if (days.isEmpty()) {
            return EarlierDates.NONE;
        }
        CarriedState state = CarriedState.NONE;
        List<EarlierCall> calls = new ArrayList<>();
        List<Entry> journal = new ArrayList<>();
        Set<GroupKey> uninstructed = new HashSet<>();
        for (PublishedDay day : days) {
            if (hasState(day)) {
                CarriedState own =
                        reading(day, unused -> CarriedFormat.read(day.rows(CarriedTable.TABLE, CarriedTable::from)));
                if (firstHasState && day.equals(days.get(0))) {
                    state = new CarriedState(
                            own.calls().stream()
                                    .filter(call -> !isLeftBehind(call.call().date()))
                                    .toList(),
                            own.journal(),
                            own.forgottenThrough(),
                            own.ledger());
                }
                journal.addAll(own.journal());
            }
            uninstructed.clear();
            calls.addAll(reading(day, unused -> callsOf(day, uninstructed)));
        }
        LocalDate first = PublishedDay.dates(job.output()).stream()
                .filter(date -> !isLeftBehind(date))
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new EarlierDates(
                first,
                previous().manifest().valuationDate(),
                state,
                calls,
                journal,
                uninstructed,
                hasState(previous()));
    }

    private List<EarlierCall> callsOf(LocalDate date) {
        try {
            PublishedDay day = isLeftBehind(date) || !date.isBefore(job.valuationDate())
                    ? null
                    : PublishedDay.find(job.output(), date).orElse(null);
            return day == null ? List.of() : reading(day, unused -> callsOf(day, new HashSet<>()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the published tables, so a call that was not instructed is not made. Adds those groups to the set. */
    private static List<EarlierCall> callsOf(PublishedDay day, Set<GroupKey> uninstructed) throws IOException {
        Map<GroupKey, List<Instruction>> instructions =
                day.rows(InstructionsTable.TABLE, InstructionsTable::from).stream()
                        .collect(Collectors.groupingBy(Instruction::key));
        List<EarlierCall> calls = new ArrayList<>();
        day.read(ExposuresTable.TABLE, ExposuresTable.TABLE.columns(), row -> {
            Exposure exposure = ExposuresTable.from(row);
            List<Instruction> legs = instructions.get(exposure.key());
            if (legs != null) {
                calls.add(new EarlierCall(day.manifest().valuationDate(), exposure, legs));
            } else if (exposure.status() == Status.HELD || exposure.status() == Status.REVIEW) {
                uninstructed.add(exposure.key());
            }
        });
        return calls;
    }

    private interface Reading<T> {
        T of(PublishedDay day) throws IOException;
    }

    private static <T> T reading(PublishedDay day, Reading<T> reading) throws IOException {
        try {
            return reading.of(day);
        } catch (DamagedOutput damaged) {
            throw unusable(
                    day.folder().toString(),
                    MarginCode.EARLIER_DATE_DAMAGED,
                    "Its calls cannot be carried forward: " + damaged.getMessage()
                            + ". Restore it, run it again with --rerun or, if all its calls are closed and there is no ledger, set carry-forward-from to a later date.");
        }
    }

    private static UnusableInput unusable(String file, MarginCode code, String message) {
        return new UnusableInput(Problem.inFile(file, code, message));
    }

    private void warnOfOrder(Warnings warnings) {
        for (int i = 0; i + 1 < days.size(); i++) {
            Manifest day = days.get(i).manifest();
            Manifest next = days.get(i + 1).manifest();
            if (next.publishedAt().isBefore(day.publishedAt())) {
                warnings.add(
                        MarginCode.DATES_OUT_OF_ORDER,
                        day.valuationDate() + " was published after " + next.valuationDate()
                                + ", which is therefore stale. The calls of both are carried as they now stand; check that they are those that were sent.");
            }
        }
    }
}
