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

    /** A line of output, and when it came. */
    record Line(double seconds, String text) {}

    record Measured(double seconds, long peakMegabytes, List<Line> output) {

        String lastLine() {
            return output.get(output.size() - 1).text();
        }

        /** From the line with which a run announces a step to its line for the next. */
        double secondsBetween(String step, String next) {
            return announced(next) - announced(step);
        }

        private double announced(String step) {
            return output.stream()
                    .filter(line -> line.text().strip().startsWith(step))
                    .findFirst()
                    .orElseThrow()
                    .seconds();
        }
    }

    private final String name;
    private final Path output;
    private final ProcessBuilder command;
    private final List<Measured> runs = new ArrayList<>();

    /** The output folder is emptied before each run. */
    Contender(String name, Path output, String javaOptions, List<String> command) {
        this.name = name;
        this.output = output;
        this.command = new ProcessBuilder(command).redirectErrorStream(true);
        this.command.environment().put("JAVA_OPTS", javaOptions);
    }

    /** Runs it without keeping the time. */
    Measured tryOut() throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(output);
        new ProcessBuilder("sync").start().waitFor();
        long start = System.nanoTime();
        Process process = command.start();
        CompletableFuture<List<Line>> lines = CompletableFuture.supplyAsync(
                () -> process.inputReader(UTF_8)
                        .lines()
                        .map(text -> new Line(since(start), text))
                        .toList(),
                work -> new Thread(work).start());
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
        runs.add(tryOut());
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
