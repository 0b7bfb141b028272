package io.margrave.batch;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.repository.AlreadyRunning;
import io.margrave.batch.repository.DamagedRepository;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.repository.RunLock;
import io.margrave.batch.repository.RunLog;
import io.margrave.batch.repository.StateFolder;
import io.margrave.batch.run.PinnedInputs;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.batch.run.RunResult;
import io.margrave.batch.step.PublishStep;
import io.margrave.engine.Background;
import io.margrave.engine.UnfinishedDates;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.output.ProgramVersion;
import io.margrave.output.publish.BegunDates;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Brings one date to publication, from wherever an earlier attempt left it. */
public final class EndOfDay {
    private final JobFile job;
    private final RunListener listener;
    private final RunLock lock;
    private final PinnedInputs sources;
    private final Publication publication;
    private Background<Repository> repository;

    private EndOfDay(JobFile job, RunListener listener, RunLock lock) {
        this.job = job;
        this.listener = listener;
        this.lock = lock;
        this.sources = new PinnedInputs(job);
        this.publication = new Publication(
                job.output(), job.valuationDate(), () -> listener.reached(PublishStep.NAME, Seam.BETWEEN_RENAMES));
        this.repository = unopened(job, listener);
    }

    private static Background<Repository> unopened(JobFile job, RunListener listener) {
        return new Background<>("repository", () -> Repository.forRun(job, listener::note));
    }

    /**
     * Runs the job, or finds that it has nothing to do.
     *
     * @param rerun whether a published date may get a new revision
     * @throws UnusableInput if the input needs mending, or differs from a published date's and this is no rerun
     * @throws AlreadyRunning if another process is at this job and date
     * @throws RunFailure if the same call should be made again
     */
    public static RunResult run(JobFile job, boolean rerun, RunListener listener) {
        try (RunLock lock = RunLock.acquire(StateFolder.of(job), job.valuationDate())) {
            return new EndOfDay(job, listener, lock).run(rerun);
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            throw RunFailure.behind(e);
        }
    }

    private RunResult run(boolean rerun) throws IOException {
        try {
            if (job.find(JobKeys.REPOSITORY) != null) {
                // It holds the lock across machines, which must be ours before anything is touched.
                repository.get();
            }
            if (publication.recover()) {
                listener.note("Resuming an unfinished run at publish, which had only its renaming left.");
            }
            Optional<Manifest> published = publication.current();
            return published.isPresent() && stands(published.get(), rerun) ? repeat(published.get()) : attempt();
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            throw explained(RunFailure.behind(e));
        } finally {
            if (repository.succeeded()) {
                repository.get().close();
            }
        }
    }

    /** Adds what the cause cannot know: where the repository lies, and whether the date is live all the same. */
    private RuntimeException explained(RuntimeException cause) {
        if (!(cause instanceof RunFailure failure)) {
            return cause;
        }
        if (failure.isOfRepository() && job.find(JobKeys.REPOSITORY) == null) {
            failure = failure.and("Its file is " + StateFolder.of(job).database(job.valuationDate()) + ".");
        }
        try {
            if (isPublished()) {
                return failure.and("Revision "
                        + publication.current().orElseThrow().revision()
                        + " of these inputs is published all the same, and is live in " + publication.day() + ".");
            }
        } catch (IOException | RuntimeException unknown) {
            failure.addSuppressed(unknown);
        }
        return failure;
    }

    /** Whether the published revision is what this run would make. If it is not, only a rerun may go on. */
    private boolean stands(Manifest manifest, boolean rerun) throws IOException {
        List<Problem> problems = new ArrayList<>(sources.fingerprint().changesSince(manifest.provenance()));
        if (problems.isEmpty()) {
            for (String difference : new PublishedDay(publication.day(), manifest).differences()) {
                problems.add(Problem.inFile("The output", RunCode.OUTPUT_CHANGED, difference));
            }
        }
        if (rerun) {
            return problems.isEmpty()
                    && sources.fingerprint().comparesAs(manifest.provenance())
                    && manifest.programVersion().equals(ProgramVersion.current());
        }
        if (!problems.isEmpty()) {
            problems.add(Problem.inFile(
                    publication.day().toString(),
                    RunCode.ALREADY_PUBLISHED,
                    "Revision " + manifest.revision() + " was published before that, and is left as it is. Add --rerun"
                            + " to publish a new revision and keep this one under _superseded."));
            throw new UnusableInput(problems);
        }
        return true;
    }

    private RunResult repeat(Manifest manifest) throws IOException {
        // Whatever is staged belongs to a rerun whose inputs have since been put back.
        publication.discardStagingExcept("");
        publication.recover(); // removes the emptied folder
        if (lock.isAttemptOpen() || job.find(JobKeys.REPOSITORY) != null) {
            repository.get().recordPublished(sources.parameters());
            lock.closeAttempt();
        }
        return new RunResult(publication.day(), manifest, null);
    }

    private RunResult attempt() throws IOException {
        if (!job.get(JobKeys.CARRY_FORWARD)) {
            return attemptLogged();
        }
        BegunDates begun = new BegunDates(job.output());
        requireEarlierDatesFinished(begun);
        boolean isNew = begun.add(job.valuationDate());
        try {
            return attemptLogged();
        } catch (RuntimeException e) {
            if (isNew && RunFailure.behind(e) instanceof UnusableInput) {
                // It made no call, and its operator has been told.
                begun.remove(job.valuationDate());
            }
            throw e;
        }
    }

    private void requireEarlierDatesFinished(BegunDates begun) throws IOException {
        SortedMap<LocalDate, Problem> unfinished = UnfinishedDates.before(job);
        RunLock.requireIdle(StateFolder.of(job), unfinished.keySet());
        if (!unfinished.isEmpty()) {
            throw new UnusableInput(List.copyOf(unfinished.values()));
        }
        // A rerun of the previous date may have begun, and have staged nothing yet.
        RunLock.requireIdle(
                StateFolder.of(job),
                Stream.ofNullable(begun.all().lower(job.valuationDate())).toList());
    }

    private RunResult attemptLogged() throws IOException {
        // First, since SLF4J complains on the terminal if two threads start it at once.
        RunLog log = RunLog.open(StateFolder.of(job).log(job.valuationDate()), job);
        try (log) {
            lock.openAttempt();
            repository.start();
            sources.startLoading();
            RunResult published = launch();
            lock.closeAttempt();
            return published;
        }
    }

    private RunResult launch() throws IOException {
        try {
            return new JobAttempt(sources, publication, repository, listener).make();
        } catch (RuntimeException e) {
            if (job.find(JobKeys.REPOSITORY) != null
                    || !DamagedRepository.explains(e)
                    || !repository.succeeded()
                    || isPublished()) {
                throw e;
            }
            // Damage that opening the file did not reveal, such as to an index. It would fail every attempt alike.
            repository.get().close();
            DamagedRepository.setAside(job, listener::note);
            repository = unopened(job, listener);
            return new JobAttempt(sources, publication, repository, listener).make();
        }
    }

    private boolean isPublished() throws IOException {
        Optional<Manifest> current = publication.current();
        return current.isPresent()
                && sources.fingerprint()
                        .changesSince(current.get().provenance())
                        .isEmpty();
    }
}
