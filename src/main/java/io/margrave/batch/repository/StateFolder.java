package io.margrave.batch.repository;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.JobFile;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a job keeps each date's lock, log and default repository. Dates share no file, so they run side by side, and
 * damage to one costs no other its history.
 */
public record StateFolder(Path path) {
    private static final String NAME = "_margrave";
    static final String H2_SUFFIX = ".mv.db";

    /** Under the output folder. These files must be local, so for a remote output they lie beside the job file. */
    public static StateFolder of(JobFile job) {
        return new StateFolder(
                job.output().localPath().map(output -> output.resolve(NAME)).orElseGet(() -> job.path()
                        .toAbsolutePath()
                        .resolveSibling(NAME)
                        .resolve(job.name())));
    }

    /** Refuses a place that no second try would make writable. */
    void create() throws IOException {
        Path nearest = path;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
            throw new UnusableInput(Problem.inFile(
                    nearest.toString(),
                    RunCode.BAD_OUTPUT,
                    "This is not a folder that the run may write in. Choose another with --output."));
        }
        Files.createDirectories(path);
    }

    public Path log(LocalDate date) {
        return path.resolve(date + ".log");
    }

    public Path workerLog() {
        return path.resolve("worker-" + ProcessHandle.current().pid() + ".log");
    }

    Path lock(LocalDate date) {
        return path.resolve(date + ".lock");
    }

    public Path database(LocalDate date) {
        return path.resolve(date + H2_SUFFIX);
    }

    /** Deletes the logs, locks and default repositories of earlier dates, none of which may be running. */
    public void deleteBefore(LocalDate date) throws IOException {
        for (Location file : Location.of(path).list()) {
            if (file.name().matches("\\d{4}-\\d\\d-\\d\\d\\..*") && file.name().compareTo(date.toString()) < 0) {
                file.delete();
            }
        }
    }

    /** The dates that have a default repository, latest first. */
    List<LocalDate> dates() throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\d{4}-\\d\\d-\\d\\d\\.mv\\.db"))
                    .map(name -> LocalDate.parse(name.substring(0, name.length() - H2_SUFFIX.length())))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
