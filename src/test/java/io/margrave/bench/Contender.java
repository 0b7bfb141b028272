package io.margrave.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.springframework.util.FileSystemUtils;

/** A command that is timed as a whole process, with what each of its runs took. */
final class Contender {

    record Measured(double seconds, long peakMegabytes, List<String> output) {

        String lastLine() {
            return output.get(output.size() - 1);
        }
    }

    private final String name;
    private final Path output;
    private final ProcessBuilder command;
    private final List<Measured> runs = new ArrayList<>();
    private Path earlierDate;
    private boolean once;

    /** The output folder is emptied before each run. */
    Contender(String name, Path output, String javaOptions, List<String> command) {
        this.name = name;
        this.output = output;
        this.command = new ProcessBuilder(command).redirectErrorStream(true);
        this.command.environment().put("JAVA_OPTS", javaOptions);
    }

    /** Each run will find a copy of this published date in its output folder. */
    Contender after(Path date) {
        earlierDate = date;
        return this;
    }

    /** For one that takes minutes: it sits out the later rounds. */
    Contender once() {
        once = true;
        return this;
    }

    /** Runs it without keeping the time. */
    Measured tryOut() throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(output);
        if (earlierDate != null) {
            FileSystemUtils.copyRecursively(earlierDate, output.resolve(earlierDate.getFileName()));
        }
        new ProcessBuilder("sync").start().waitFor();
        long start = System.nanoTime();
        Process process = command.start();
        CompletableFuture<List<String>> lines = CompletableFuture.supplyAsync(
                () -> process.inputReader(UTF_8).lines().toList(), work -> new Thread(work).start());

        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        Measured measured = new Measured(since(start), peak, lines.join());
        if (process.exitValue() != 0) {
            throw new IllegalStateException(name + " exited with " + process.exitValue() + ": " + measured.output());
        }
        return measured;
    }

    void measure() throws IOException, InterruptedException {
        if (!once || runs.isEmpty()) {
            runs.add(tryOut());
        }
    }

    double median(ToDoubleFunction<Measured> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    double seconds() {
        return median(Measured::seconds);
    }

    String tableRow() {
        var times = runs.stream().mapToDouble(Measured::seconds).summaryStatistics();
        return String.format(
                Locale.ROOT,
                "| %s | %.2f | %.2f to %.2f | %,.0f |",
                name,
                seconds(),
                times.getMin(),
                times.getMax(),
                median(Measured::peakMegabytes));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** The high-water mark of resident memory, as Linux keeps it; 0 elsewhere. */
    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
