package io.margrave.batch.repository;

import java.time.LocalDate;
import java.util.Objects;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;

/**
 * What identifies a run in the repository. Attempts with the same parameters are executions of one job instance.
 *
 * @param fingerprint of the inputs, the settings and the program version
 */
public record RunParameters(LocalDate date, String output, String version, String fingerprint) {
    static final String DATE = "date";
    static final String FINGERPRINT = "fingerprint";
    private static final String OUTPUT = "output";
    private static final String VERSION = "version";

    public static RunParameters of(JobParameters parameters) {
        return new RunParameters(
                LocalDate.parse(Objects.requireNonNull(parameters.getString(DATE))),
                Objects.requireNonNull(parameters.getString(OUTPUT)),
                Objects.requireNonNull(parameters.getString(VERSION)),
                Objects.requireNonNull(parameters.getString(FINGERPRINT)));
    }

    /** {@code repeat} tells apart runs that are alike in all else, such as one whose output was deleted. */
    JobParameters toJobParameters(long repeat) {
        return new JobParametersBuilder()
                .addString(DATE, date.toString())
                .addString(OUTPUT, output)
                .addString(VERSION, version)
                .addString(FINGERPRINT, fingerprint)
                .addLong("repeat", repeat)
                .toJobParameters();
    }
}
