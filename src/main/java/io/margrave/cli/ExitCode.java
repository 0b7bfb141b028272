package io.margrave.cli;

/** What the process tells its scheduler. */
final class ExitCode {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;
    static final int REJECTS = 3;
    static final int BUSY = 4;

    private ExitCode() {}
}
