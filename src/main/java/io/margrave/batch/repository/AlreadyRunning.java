package io.margrave.batch.repository;

import java.time.LocalDate;

/** Another process holds what this run needs. Nothing was changed. */
public final class AlreadyRunning extends RuntimeException {
    private static final long serialVersionUID = 1;

    AlreadyRunning(String message) {
        super(message, null, false, false);
    }

    AlreadyRunning(LocalDate date) {
        this("Another process is running this job for " + date + ". Nothing was changed.");
    }
}
