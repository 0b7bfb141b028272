package io.margrave.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.margin.CarryForward;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.margin.MarginBook;
import io.margrave.output.DamagedOutput;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The current revisions of the dates whose calls a job carries forward. Superseded revisions never count. */
public final class EarlierCalls {
    private final JobFile job;
    private final List<PublishedDay> days;

    private EarlierCalls(JobFile job, List<PublishedDay> days) {
        this.job = job;
        this.days = days;
    }

    /** Reads only the manifests, and not even those if the job has no carry-forward. */
    public static EarlierCalls of(JobFile job) throws IOException {
        List<PublishedDay> days = new ArrayList<>();

        if (job.get(JobKeys.CARRY_FORWARD)) {
            LocalDate from = job.find(JobKeys.CARRY_FORWARD_FROM);
            for (LocalDate date : PublishedDay.datesBefore(job.output(), job.valuationDate())) {
                if (from == null || !date.isBefore(from)) {
                    days.add(PublishedDay.open(job.output().resolve(date.toString())));
                }
            }
        }
        return new EarlierCalls(job, days);
    }

    /** Changes whenever what is carried may change, so it is one of the run's inputs. Empty if nothing is carried. */
    public String fingerprint() {
        if (days.isEmpty()) {
            return "";
        }
        StringBuilder content = new StringBuilder();
        for (PublishedDay day : days) {
            Manifest manifest = day.manifest();
            content.append(manifest.valuationDate());
            for (Part part : manifest.parts()) {
                if (part.belongsTo(ExposuresTable.TABLE) || part.belongsTo(InstructionsTable.TABLE)) {
                    content.append(part.file().sha256());
                }
            }
        }
        return UUID.nameUUIDFromBytes(content.toString().getBytes(UTF_8)).toString();
    }

    /** The book with the open calls pending. Refuses if an earlier date cannot be read. */
    public MarginBook carryInto(MarginBook book, Warnings warnings) throws IOException {
        if (!job.get(JobKeys.CARRY_FORWARD)) {
            return book;
        }
        CarryForward carry = new CarryForward(book, job.valuationDate(), warnings);
        for (int i = 0; i < days.size(); i++) {
            if (add(days.get(i), carry)) {
                warnIfOvertaken(days.get(i).manifest(), days.subList(i + 1, days.size()), warnings);
            }
        }
        warnIfLaterDatesExist(warnings);
        return carry.book();
    }

    private static boolean add(PublishedDay day, CarryForward carry) throws IOException {
        List<Instruction> instructions = new ArrayList<>();
        List<Exposure> exposures = new ArrayList<>();
        try {
            if (day.manifest().rows(InstructionsTable.TABLE) > 0) {
                read(day, instructions, exposures);
            }
        } catch (DamagedOutput damaged) {
            throw new UnusableInput(Problem.inFile(
                    day.folder().toString(),
                    MarginCode.EARLIER_DATE_DAMAGED,
                    "Its calls cannot be carried forward: " + damaged.getMessage() + ". Restore it or, if all its calls"
                            + " are closed, set carry-forward-from to a later date."));
        }
        return carry.add(day.manifest().valuationDate(), exposures, instructions);
    }

    private static void read(PublishedDay day, List<Instruction> instructions, List<Exposure> exposures)
            throws IOException {
        instructions.addAll(day.rows(InstructionsTable.TABLE, InstructionsTable::from));
        Set<GroupKey> instructed = new HashSet<>();
        instructions.forEach(instruction -> instructed.add(instruction.key()));
        day.read(ExposuresTable.TABLE, ExposuresTable.TABLE.columns(), row -> {
            Exposure exposure = ExposuresTable.from(row);
            if (exposure.dueDate() != null || instructed.contains(exposure.key())) {
                exposures.add(exposure);
            }
        });
    }

    private void warnIfLaterDatesExist(Warnings warnings) throws IOException {
        String today = job.valuationDate().toString();
        for (Location folder : job.output().list()) {
            if (folder.name().matches("\\d{4}-\\d\\d-\\d\\d") && folder.name().compareTo(today) > 0) {
                warnings.add(
                        MarginCode.LATER_DATE_PUBLISHED,
                        "A date after " + today + " is already published. If this run changes a call, rerun the later"
                                + " dates in order, so that they allow for it.");
                return;
            }
        }
    }

    private static void warnIfOvertaken(Manifest open, List<PublishedDay> laterDays, Warnings warnings) {
        for (PublishedDay later : laterDays) {
            if (later.manifest().publishedAt().isBefore(open.publishedAt())) {
                warnings.add(
                        MarginCode.DATES_OUT_OF_ORDER,
                        open.valuationDate() + " has open calls, and was published after "
                                + later.manifest().valuationDate() + ", which did not allow for them as they now stand."
                                + " Check that the calls of both dates are those that were sent.");
                return;
            }
        }
    }
}
