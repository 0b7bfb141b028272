package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.output.publish.BegunDates;
import io.margrave.output.publish.Manifest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where calls are carried, no date may overtake one that was begun: it would make that date's calls again. */
public final class UnfinishedDates {
    private UnfinishedDates() {}

    /** Each earlier date that is running, was left unfinished or has lost its folder. Reads no file. */
    public static SortedMap<LocalDate, Problem> before(JobFile job) throws IOException {
        SortedMap<LocalDate, Problem> problems = new TreeMap<>();
        if (!job.get(JobKeys.CARRY_FORWARD)) {
            return problems;
        }
        BegunDates begun = new BegunDates(job.output());
        for (LocalDate date : begun.all().headSet(job.valuationDate(), false).descendingSet()) {
            if (job.output().resolve(date + "/" + Manifest.FILE).exists()) {
                break;
            }
            problems.put(
                    date,
                    problem(
                            job,
                            date,
                            "was begun, and is not published: its run has not finished, or its folder was"
                                    + " removed. Restore the folder, or run that date again"));
        }
        for (LocalDate date : begun.staged().headSet(job.valuationDate())) {
            problems.put(date, problem(job, date, "has a run that is not finished. Give that run's command again"));
        }
        problems.keySet().removeIf(date -> EarlierCalls.isLeftBehind(job, date));
        return problems;
    }

    private static Problem problem(JobFile job, LocalDate date, String what) {
        return Problem.inFile(
                job.output().resolve(date.toString()).toString(),
                RunCode.EARLIER_DATE_UNFINISHED,
                date + " " + what
                        + ", so that its calls are not made twice. To go on without it: margrave abandon JOB --date "
                        + date);
    }
}
