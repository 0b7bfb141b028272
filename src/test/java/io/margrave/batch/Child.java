package io.margrave.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A real process, and what it prints. Closing it kills it. */
public final class Child implements AutoCloseable {
    /** Far beyond any wait that is expected: it only keeps a broken test from hanging. */
    private static final long PATIENCE_MINUTES = 5;

    private final Process process;
    private final StringBuilder said = new StringBuilder();
    private boolean silent;

    public Child(List<String> command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    public static Child margrave(Object... arguments) throws IOException {
        return new Child(java(List.of(), Margrave.class, arguments));
    }

    /** The command that starts a class of this test run, with {@code first} at the head of its class path. */
    public static List<String> java(List<Path> first, Class<?> main, Object... arguments) {
        StringBuilder classPath = new StringBuilder();
        first.forEach(path -> classPath.append(path).append(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                classPath + System.getProperty("java.class.path"),
                main.getName()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return command;
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                hear(line + "\n", false);
            }
            hear("", true);
        } catch (IOException closedByTheKill) {
            hear("", true);
        }
    }

    private synchronized void hear(String text, boolean last) {
        said.append(text);
        silent = last;
        notifyAll();
    }

    public synchronized String said() {
        return said.toString();
    }

    /** Waits until it has printed this, or has ended without. */
    public synchronized boolean says(String text) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (said.indexOf(text) < 0 && !silent && System.nanoTime() < deadline) {
            wait(1000);
        }
        return said.indexOf(text) >= 0;
    }

    public Child await(String text) throws InterruptedException {
        assertThat(says(text)).as("'%s' in:%n%s", text, said()).isTrue();
        return this;
    }

    public int exit() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                .as(said())
                .isTrue();
        says("\0");
        return process.exitValue();
    }

    /** Such as TERM, STOP or CONT. */
    public void signal(String name) throws IOException, InterruptedException {
        if (process.isAlive()) {
            new ProcessBuilder("kill", "-" + name, String.valueOf(process.pid()))
                    .start()
                    .waitFor();
        }
    }

    /** Lets a {@link Victim} go on from its seam. */
    public void release() throws IOException {
        process.getOutputStream().close();
    }

    /** SIGKILL. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
