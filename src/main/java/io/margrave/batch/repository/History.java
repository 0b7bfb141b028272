package io.margrave.batch.repository;

import io.margrave.basics.UnusableInput;
import io.margrave.batch.repository.Attempt.State;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.job.Secret;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.util.FileSystemUtils;

/** Reads a job's attempts from its repository, without disturbing a live run. */
public final class History {
    private static final int COPIES_TO_TRY = 3;

    private final JobFile job;
    private final StateFolder folder;

    public History(JobFile job) {
        this.job = job;
        this.folder = StateFolder.of(job);
    }

    /** The attempts at the latest so many dates, by date and then in the order in which they began. */
    public List<Attempt> latest(int dates) throws IOException, SQLException {
        List<Attempt> attempts = new ArrayList<>();
        Secret url = job.find(JobKeys.REPOSITORY);
        if (url == null) {
            for (LocalDate date : folder.dates().stream().limit(dates).toList()) {
                attempts.addAll(readDefault(date));
            }
        } else {
            try (Repository repository = Repository.shared(job.name(), url)) {
                attempts.addAll(read(repository, dates));
            }
        }
        List<LocalDate> published =
                PublishedDay.dates(job.output()).stream().limit(dates).toList();
        for (LocalDate date : published) {
            addPublication(date, attempts);
        }
        attempts.sort(Comparator.comparing(Attempt::date));
        List<LocalDate> known = attempts.stream().map(Attempt::date).distinct().toList();
        List<LocalDate> shown = known.subList(Math.max(0, known.size() - dates), known.size());
        return attempts.stream()
                .filter(attempt -> shown.contains(attempt.date()))
                .toList();
    }

    /** The manifest proves a success that the repository has lost, or was never told of. */
    private void addPublication(LocalDate date, List<Attempt> attempts) throws IOException {
        if (attempts.stream()
                .anyMatch(attempt -> attempt.date().equals(date)
                        && (attempt.state() == State.COMPLETED || attempt.state() == State.RUNNING))) {
            return;
        }
        Manifest manifest;
        try {
            manifest = PublishedDay.open(job.output().resolve(date.toString())).manifest();
        } catch (UnusableInput notPublished) {
            return;
        }
        attempts.removeIf(attempt -> attempt.date().equals(date) && attempt.state() == State.UNKNOWN);
        LocalDateTime ended = LocalDateTime.ofInstant(manifest.publishedAt(), ZoneId.systemDefault());
        int next = 0;
        while (next < attempts.size() && !attempts.get(next).followed(date, ended)) {
            next++;
        }
        attempts.add(
                next,
                new Attempt(
                        date,
                        State.COMPLETED,
                        "publish",
                        0,
                        0,
                        null,
                        ended,
                        "Revision " + manifest.revision()
                                + " is published, as its manifest shows. The repository has no record of that."));
    }

    /** H2 admits one process to a file, so this reads a copy. A copy taken during a write may be torn. */
    private List<Attempt> readDefault(LocalDate date) throws IOException {
        for (int tried = 0; tried < COPIES_TO_TRY; tried++) {
            Path scratch = Files.createTempDirectory("margrave-status");
            try {
                Path copy = Files.copy(folder.database(date), new StateFolder(scratch).database(date));
                try (Repository repository = new Repository(job.name(), H2Database.inFile(copy))) {
                    List<Attempt> attempts = read(repository, 1);
                    return attempts.isEmpty() && RunLock.isHeld(folder, date) ? unread(date) : attempts;
                }
            } catch (UnusableInput otherVersion) {
                throw otherVersion;
            } catch (SQLException | IOException | RuntimeException torn) {
                LoggerFactory.getLogger(History.class).info("A copy of the repository was unreadable", torn);
            } finally {
                FileSystemUtils.deleteRecursively(scratch);
            }
        }
        return unread(date);
    }

    private List<Attempt> unread(LocalDate date) throws IOException {
        boolean live = RunLock.isHeld(folder, date);
        String cause = live ? null : "The repository of this date cannot be read. The next run sets it aside.";
        return List.of(new Attempt(date, live ? State.RUNNING : State.UNKNOWN, null, 0, 0, null, null, cause));
    }

    private List<Attempt> read(Repository repository, int dates) throws IOException, SQLException {
        List<Attempt> attempts = new ArrayList<>();
        for (Map.Entry<LocalDate, List<JobExecution>> entry :
                executions(repository, dates).entrySet()) {
            LocalDate date = entry.getKey();
            boolean live = RunLock.isHeld(folder, date) || repository.isRunLocked(date);
            entry.getValue().stream()
                    .sorted(Comparator.comparingLong(JobExecution::getId))
                    .forEach(execution -> attempts.add(attempt(date, execution, live)));
        }
        return attempts;
    }

    private Map<LocalDate, List<JobExecution>> executions(Repository repository, int dates) {
        Map<LocalDate, List<JobExecution>> byDate = new TreeMap<>();
        for (JobInstance instance : repository.instancesOfLatest(dates)) {
            for (JobExecution execution : repository.jobs().getJobExecutions(instance)) {
                LocalDate date = RunParameters.of(execution.getJobParameters()).date();
                byDate.computeIfAbsent(date, unused -> new ArrayList<>()).add(execution);
            }
        }
        return byDate;
    }

    private static Attempt attempt(LocalDate date, JobExecution execution, boolean live) {
        String step = execution.getStepExecutions().stream()
                .filter(each -> !PartitionContext.isPartition(each))
                .max(Comparator.comparingLong(StepExecution::getId))
                .map(StepExecution::getStepName)
                .orElse(null);
        List<StepExecution> partitions = execution.getStepExecutions().stream()
                .filter(each -> each.getStepName().startsWith(step + ":"))
                .toList();
        int count = partitions.isEmpty()
                ? 0
                : PartitionContext.of(partitions.get(0)).count();
        long open = partitions.stream()
                .filter(each -> each.getStatus() != BatchStatus.COMPLETED)
                .count();
        State state = state(execution, live);
        return new Attempt(
                date,
                state,
                step,
                count - (int) open,
                count,
                execution.getCreateTime(),
                execution.getEndTime(),
                cause(state, execution));
    }

    private static State state(JobExecution execution, boolean live) {
        if (execution.getStatus() == BatchStatus.COMPLETED) {
            return State.COMPLETED;
        }
        if (execution.getStatus().isRunning()) {
            return live ? State.RUNNING : State.INTERRUPTED;
        }
        boolean died = Repository.INTERRUPTED.equals(execution.getExitStatus().getExitCode());
        return died ? State.INTERRUPTED : State.FAILED;
    }

    private static @Nullable String cause(State state, JobExecution execution) {
        return switch (state) {
            case INTERRUPTED -> "The process was killed, or its machine stopped.";
            case FAILED -> execution.getExitStatus().getExitDescription();
            case RUNNING, COMPLETED, UNKNOWN -> null;
        };
    }
}
