package io.margrave.batch.repository;

import io.margrave.basics.UnusableInput;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.job.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.jdbc.core.JdbcTemplate;

/** A job's repository. It holds history and hands out partitions; what is finished is proved by files alone. */
public final class Repository implements AutoCloseable {
    /** The exit code of an execution whose process died. */
    static final String INTERRUPTED = "INTERRUPTED";

    private static final String PARAMETERS = " FROM BATCH_JOB_EXECUTION e"
            + " JOIN BATCH_JOB_INSTANCE i ON i.JOB_INSTANCE_ID = e.JOB_INSTANCE_ID"
            + " JOIN BATCH_JOB_EXECUTION_PARAMS p ON p.JOB_EXECUTION_ID = e.JOB_EXECUTION_ID"
            + " WHERE i.JOB_NAME = ? AND p.PARAMETER_NAME = ?";

    private static final String ATTEMPTS = "SELECT e.JOB_EXECUTION_ID" + PARAMETERS + " AND p.PARAMETER_VALUE = ?";

    /** The new version number also stops any remote worker that is still busy with the step. */
    private static final String INTERRUPT = " SET STATUS = 'FAILED', EXIT_CODE = '" + INTERRUPTED + "',"
            + " END_TIME = LAST_UPDATED, VERSION = VERSION + 1"
            + " WHERE STATUS IN ('STARTING', 'STARTED', 'STOPPING', 'UNKNOWN')"
            + " AND JOB_EXECUTION_ID IN ";

    private static final String COMPLETE = "UPDATE BATCH_JOB_EXECUTION SET STATUS = 'COMPLETED',"
            + " EXIT_CODE = 'COMPLETED', EXIT_MESSAGE = '', VERSION = VERSION + 1"
            + " WHERE STATUS <> 'COMPLETED' AND JOB_EXECUTION_ID = (SELECT MAX(JOB_EXECUTION_ID) FROM (" + ATTEMPTS
            + ") AS attempts)";

    private static final int LONGEST_NAME = 100;

    private final String name;
    private final Database database;
    private final JdbcTemplate sql;
    private final JobRepository jobs;

    /** Takes over the database: it is closed if this fails. */
    Repository(String name, Database database) throws SQLException, IOException {
        this.name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        this.database = database;
        this.sql = new JdbcTemplate(database.dataSource());
        try {
            RepositorySchema.ensure(database);
            this.jobs = JobRepositoryFactory.over(database, sql);
        } catch (SQLException | IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /**
     * Opens the repository for a run that holds its {@link RunLock}. With a shared repository it takes that one's lock
     * too. Whatever is then still recorded as running must be dead, and is recorded so.
     */
    public static Repository forRun(JobFile job, Consumer<String> notes) throws SQLException, IOException {
        LocalDate date = job.valuationDate();
        Secret url = job.find(JobKeys.REPOSITORY);
        if (url != null) {
            return new Repository(job.name(), Database.at(url)).takeOver(date);
        }
        Path file = StateFolder.of(job).database(date);
        if (Files.exists(file)) {
            try {
                return new Repository(job.name(), H2Database.inFile(file))
                        .takeOver(date)
                        .readThrough();
            } catch (UnusableInput | AlreadyRunning e) {
                throw e;
            } catch (SQLException | RuntimeException e) {
                if (DamagedRepository.isFaultOfTheMachine(e)) {
                    throw e;
                }
                DamagedRepository.setAside(job, notes);
            }
        }
        return new Repository(job.name(), H2Database.inFile(file));
    }

    /** Opens a repository that the job file names, and takes no lock. */
    public static Repository shared(String name, Secret url) throws SQLException, IOException {
        return new Repository(name, Database.at(url));
    }

    private Repository takeOver(LocalDate date) throws SQLException {
        try {
            database.lockRun(name, date);
            // JobOperator.recover would leave UNKNOWN executions, and the steps of failed ones, to block the restart.
            for (String table : List.of("BATCH_STEP_EXECUTION", "BATCH_JOB_EXECUTION")) {
                sql.update(
                        "UPDATE " + table + INTERRUPT + "(" + ATTEMPTS + ")",
                        name,
                        RunParameters.DATE,
                        date.toString());
            }
            return this;
        } catch (SQLException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** H2 does not check what it reads, so damage may show only as a value that makes no sense. */
    private Repository readThrough() {
        try {
            for (JobInstance instance : jobs.findJobInstances(name)) {
                for (JobExecution attempt : jobs.getJobExecutions(instance)) {
                    attempt.getStepExecutions().stream()
                            .filter(PartitionContext::isPartition)
                            .forEach(PartitionContext::of);
                }
            }
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The job's name, cut to what Spring Batch's tables hold. */
    public String jobName() {
        return name;
    }

    public JobRepository jobs() {
        return jobs;
    }

    /** The parameters that restart this run's unfinished instance, or else begin a new one. */
    public JobParameters parametersFor(RunParameters run) {
        for (long repeat = 0; ; repeat++) {
            JobParameters parameters = run.toJobParameters(repeat);
            JobExecution last = jobs.getLastJobExecution(name, parameters);
            if (last == null || last.getStatus() == BatchStatus.FAILED || last.getStatus() == BatchStatus.STOPPED) {
                return parameters;
            }
        }
    }

    /** Ends a failed attempt's open partitions, so that no worker starts or continues one. */
    public void interruptPartitions(JobExecution attempt) {
        sql.update("UPDATE BATCH_STEP_EXECUTION" + INTERRUPT + "(?)", attempt.getId());
    }

    /** One query, where the JobRepository would make two for each partition. */
    public List<PartitionState> partitions(long jobExecution) {
        return sql.query(
                "SELECT STEP_EXECUTION_ID, STATUS, VERSION, EXIT_CODE, COALESCE(EXIT_MESSAGE, '')"
                        + " FROM BATCH_STEP_EXECUTION WHERE JOB_EXECUTION_ID = ?",
                (row, number) -> new PartitionState(
                        row.getLong(1),
                        BatchStatus.valueOf(row.getString(2)),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5)),
                jobExecution);
    }

    /** Leaves the partition's version alone: a refusal is no sign of life, and must not stop a worker that is fit. */
    public void noteRefusal(long partition, String reason) {
        sql.update(
                "UPDATE BATCH_STEP_EXECUTION SET EXIT_MESSAGE = LEFT(?, 2500)"
                        + " WHERE STEP_EXECUTION_ID = ? AND STATUS = 'STARTING'",
                reason,
                partition);
    }

    /** Records the success of an attempt that published, and died before it could say so. */
    public void recordPublished(RunParameters run) {
        sql.update(COMPLETE, name, RunParameters.FINGERPRINT, run.fingerprint());
    }

    /** Fails unless the lock has been ours throughout: a restart of the database drops it. */
    public void confirmLock(LocalDate date) throws SQLException {
        database.lockRun(name, date);
    }

    /** The instances of the latest so many dates. */
    List<JobInstance> instancesOfLatest(int dates) {
        List<String> latest = sql.queryForList(
                "SELECT DISTINCT p.PARAMETER_VALUE" + PARAMETERS + " ORDER BY 1 DESC LIMIT ?",
                String.class,
                name,
                RunParameters.DATE,
                dates);
        return latest.isEmpty()
                ? List.of()
                : sql.query(
                        "SELECT DISTINCT i.JOB_INSTANCE_ID" + PARAMETERS + " AND p.PARAMETER_VALUE >= ?",
                        (row, number) -> new JobInstance(row.getLong(1), name),
                        name,
                        RunParameters.DATE,
                        latest.get(latest.size() - 1));
    }

    boolean isRunLocked(LocalDate date) throws SQLException {
        return database.isRunLocked(name, date);
    }

    @Override
    public void close() {
        database.close();
    }
}
