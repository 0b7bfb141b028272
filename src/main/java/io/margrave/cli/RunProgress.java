package io.margrave.cli;

import io.margrave.batch.run.RunListener;
import java.io.Console;
import java.io.PrintWriter;

/** Shows a run's progress: as a bar that is redrawn on a terminal, and as plain lines anywhere else. */
abstract sealed class RunProgress implements RunListener, AutoCloseable {
    final PrintWriter out;
    private final long intervalNanos;
    private String shownStep = "";
    private long shownAt;

    private RunProgress(PrintWriter out, long intervalMillis) {
        this.out = out;
        this.intervalNanos = intervalMillis * 1_000_000;
    }

    static RunProgress on(PrintWriter out) {
        return isTerminal() ? new Bar(out) : new Lines(out);
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // Java 22 to 24 have a console even when the output is a pipe.
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    @Override
    public synchronized void progress(String step, double done) {
        long now = System.nanoTime();
        boolean begins = !step.equals(shownStep);
        if (begins || now - shownAt >= intervalNanos) {
            show(step, (int) (done * 100), begins);
            shownStep = step;
            shownAt = now;
        }
    }

    @Override
    public synchronized void note(String message) {
        close();
        out.println(Terminal.plain(message));
    }

    abstract void show(String step, int percent, boolean begins);

    /** Leaves the cursor at the start of an empty line. */
    @Override
    public void close() {}

    static final class Lines extends RunProgress {
        Lines(PrintWriter out) {
            super(out, 5_000);
        }

        @Override
        void show(String step, int percent, boolean begins) {
            out.println("  " + step + (begins && percent == 0 ? "" : " " + percent + "%"));
        }
    }

    /** Of a fixed width that fits any terminal, so that no terminal library has to start. */
    static final class Bar extends RunProgress {
        private static final int WIDTH = 40;
        private static final int STEP_WIDTH = 11;
        private int drawn;

        Bar(PrintWriter out) {
            super(out, 100);
        }

        @Override
        void show(String step, int percent, boolean begins) {
            int filled = percent * WIDTH / 100;
            String line = "  " + step + " ".repeat(STEP_WIDTH - step.length()) + "█".repeat(filled)
                    + "░".repeat(WIDTH - filled) + " " + percent + "%  ";
            out.print("\r" + line);
            out.flush();
            drawn = Math.max(drawn, line.length());
        }

        @Override
        public synchronized void close() {
            out.print("\r" + " ".repeat(drawn) + "\r");
            out.flush();
        }
    }
}
