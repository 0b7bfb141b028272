package io.margrave.batch.desk;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.repository.RunLock;
import io.margrave.batch.repository.StateFolder;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.output.publish.BegunDates;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Optional;

/** Gives up what was begun of a date, so that later dates may go on. It never removes what is published. */
public final class Abandonment {
    private Abandonment() {}

    /** Returns what was done, as a sentence. */
    @SuppressWarnings("try") // the locks are held, and not otherwise used
    public static String of(JobFile job) throws IOException, SQLException {
        LocalDate date = job.valuationDate();
        try (RunLock lock = RunLock.acquire(StateFolder.of(job), date);
                Repository shared = job.find(JobKeys.REPOSITORY) == null ? null : Repository.forRun(job, note -> {})) {
            Publication publication = new Publication(job.output(), date);
            if (publication.recover()) {
                return date + " had only its renaming left, and is now published. Nothing was abandoned.";
            }
            Optional<Manifest> published = publication.current();
            boolean staged = publication.discardStaging();
            if (published.isPresent()) {
                if (!staged) {
                    throw nothing(publication, date + " is published. To change it, run it again with --rerun.");
                }
                return "The unfinished rerun of " + date + " is abandoned. Revision "
                        + published.get().revision() + " stands.";
            }
            BegunDates begun = new BegunDates(job.output());
            if (!staged && !begun.all().contains(date)) {
                throw nothing(publication, date + " was never begun, or is abandoned already. Check the date.");
            }
            begun.remove(date);
            return date + " is abandoned, and later dates go on without it."
                    + (staged
                            ? ""
                            : " If it was ever published, its calls are forgotten: withdraw any that were sent.");
        }
    }

    private static UnusableInput nothing(Publication publication, String why) {
        return new UnusableInput(Problem.inFile(publication.day().toString(), RunCode.NOTHING_MATCHES, why));
    }
}
