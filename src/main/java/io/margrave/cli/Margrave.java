package io.margrave.cli;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.repository.AlreadyRunning;
import io.margrave.batch.repository.RunLog;
import io.margrave.batch.run.RunFailure;
import io.margrave.engine.WarmUp;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "margrave",
        description = "End-of-day valuation and margin under the Czech Banking Association's Master Agreement.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT)
public final class Margrave {
    private static final List<Map.Entry<String, Class<?>>> COMMANDS = List.of(
            Map.entry("run", RunCommand.class),
            Map.entry("validate", ValidateCommand.class),
            Map.entry("status", StatusCommand.class),
            Map.entry("verify", VerifyCommand.class),
            Map.entry("explain", ExplainCommand.class),
            Map.entry("notice", NoticeCommand.class),
            Map.entry("reconcile", ReconcileCommand.class),
            Map.entry("record", RecordCommand.class),
            Map.entry("abandon", AbandonCommand.class),
            Map.entry("prune", PruneCommand.class),
            Map.entry("schema", SchemaCommand.class),
            Map.entry("init", InitCommand.class),
            Map.entry("generate", GenerateCommand.class),
            Map.entry("worker", WorkerCommand.class),
            Map.entry("completion", CompletionCommand.class));

    private Margrave() {}

    public static void main(String[] args) {
        RunLog.claimProcess();
        AtomicBoolean ended = new AtomicBoolean();
        if (args.length > 0 && args[0].equals("run")) {
            WarmUp.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                if (!ended.get()) {
                    System.err.println(System.lineSeparator()
                            + "Stopped by a signal. Nothing is half published. Run the same command again to resume.");
                }
            }));
        }
        int exit;
        try {
            exit = execute(
                    new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                    new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                    args);
        } finally {
            ended.set(true);
        }
        System.exit(exit);
    }

    /** Runs one command in this process, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine(args.length == 0 ? "" : args[0])
                    .setOut(out)
                    .setErr(err)
                    .execute(args);
        } catch (OutOfMemoryError | LinkageError e) {
            return stopped(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reflection on a command costs start-up time, so the others are left out when one is named. */
    static CommandLine commandLine(String named) {
        boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(named));
        CommandLine line = new CommandLine(new Margrave());
        COMMANDS.stream()
                .filter(command -> !known || command.getKey().equals(named))
                .forEach(command -> line.addSubcommand(command.getKey(), command.getValue()));
        IParameterExceptionHandler usage = line.getParameterExceptionHandler();
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, args) -> {
                    if (List.of("run", "validate").contains(named)
                            && List.of(args).contains("--json")) {
                        new JsonSummary()
                                .stoppedBy(wrong)
                                .exitCode(ExitCode.UNUSABLE)
                                .print(line.getOut());
                    }
                    return usage.handleParseException(wrong, args);
                })
                .setExecutionExceptionHandler((stop, command, parsed) -> stopped(stop, command.getErr()));
    }

    /** Says what stopped a command, and returns its exit code. */
    static int stopped(Throwable stop, PrintWriter err) {
        if (stop instanceof UnusableInput unusable) {
            List<Problem> problems = unusable.problems();
            problems.forEach(problem -> err.println(Terminal.plain(problem.toString())));
            err.println(
                    "Stopped: " + problems.size() + (problems.size() == 1 ? " problem" : " problems") + " to mend.");
            return ExitCode.UNUSABLE;
        }
        if (stop instanceof AlreadyRunning) {
            err.println(stop.getMessage());
            return ExitCode.BUSY;
        }
        err.println(Terminal.plain("Failed: " + RunFailure.behind(stop).getMessage()));
        return ExitCode.FAILED;
    }
}
