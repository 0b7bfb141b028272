package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.ControlCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.control.ControlTerms;
import io.margrave.control.Yesterday;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Problems;
import io.margrave.output.DamagedOutput;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The published dates that a run builds on. It is looked up once, so that the fingerprint is of the very revisions that
 * are then read.
 *
 * @param previous absent if there is none, if the controls are off, or if {@code fault} says why it cannot be used
 */
public record PublishedHistory(
        EarlierCalls calls, @Nullable ComparedDate previous, @Nullable String fault, PublishedMarkets markets) {
    public static PublishedHistory of(JobFile job) throws IOException {
        EarlierCalls calls = EarlierCalls.of(job);
        PublishedMarkets markets = PublishedMarkets.of(job);
        try {
            return new PublishedHistory(
                    calls,
                    job.get(JobKeys.CONTROLS) == ControlTerms.Mode.OFF
                            ? null
                            : PublishedDay.latestBefore(job.output(), job.valuationDate())
                                    .map(ComparedDate::new)
                                    .orElse(null),
                    null,
                    markets);
        } catch (IOException | UnusableInput unreadable) {
            return new PublishedHistory(calls, null, unreadable.getMessage(), markets);
        }
    }

    /** The earliest of the published dates that a run of the job reads, or its own date. */
    public static LocalDate earliestRead(JobFile job, NavigableSet<LocalDate> published) throws IOException {
        LocalDate previous = Objects.requireNonNullElse(published.lower(job.valuationDate()), job.valuationDate());
        List<LocalDate> read =
                new ArrayList<>(List.of(previous, EarlierCalls.of(job).earliest()));
        PublishedMarkets.of(job).days().forEach(day -> read.add(day.manifest().valuationDate()));
        return Collections.min(read);
    }

    /** Null if there is nothing to compare. Damage stops a job only if its calls wait for the controls. */
    @Nullable
    Yesterday yesterday(JobFile job, Problems problems, Warnings warnings) throws IOException {
        String cause = fault;
        try {
            if (previous != null) {
                return previous.load(job.valuationDate(), warnings);
            }
        } catch (DamagedOutput damaged) {
            cause = damaged.getMessage();
        }
        if (cause != null && job.get(JobKeys.CONTROLS) == ControlTerms.Mode.HOLD) {
            problems.add(Problem.inFile(
                    job.output().toString(),
                    MarginCode.EARLIER_DATE_DAMAGED,
                    "The controls cannot read the previous date: " + cause
                            + ". Restore it, or run with 'controls: warn'."));
        } else if (cause != null) {
            warnings.add(
                    ControlCode.NOT_COMPARED, "Nothing was compared, as the previous date could not be read: " + cause);
        }
        return null;
    }
}
