package io.margrave.cli;

import io.margrave.basics.Calendars;
import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.JobFile.Cashflows;
import io.margrave.margin.Grouping;
import io.margrave.storage.Location;
import io.margrave.synthetic.Recipe;
import io.margrave.synthetic.SyntheticBook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Writes a synthetic book, with its market data and job.yaml.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class GenerateCommand implements Callable<Integer> {
    private static final int MOST_AGREEMENTS = 1_000_000;
    private static final int MOST_DAYS = 1_000;
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2060;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(names = "--trades", paramLabel = "N", required = true, description = "How many trades.")
    private int trades;

    @Option(
            names = "--seed",
            paramLabel = "S",
            defaultValue = "1",
            description = "The same seed and options give the same files. Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Option(
            names = "--mix",
            paramLabel = "MIX",
            defaultValue = "mixed",
            description = "mixed (every product, and collateral; the default), swaps (CZK swaps of one kind), or"
                    + " irregular (such swaps, but hardly two with the same schedule).")
    private Recipe.Mix mix;

    @Option(
            names = "--date",
            paramLabel = "D",
            defaultValue = "2026-04-09",
            description = "The valuation date. Default: ${DEFAULT-VALUE}.")
    private LocalDate date;

    @Option(
            names = "--days",
            paramLabel = "N",
            description =
                    "Write a history of so many Business Days from that date, with the ledger and the controls on.")
    private @Nullable Integer days;

    @Option(
            names = "--agreements",
            paramLabel = "N",
            description = "How many agreements. Default: one for 100 trades, from 1 to 1,000.")
    private @Nullable Integer agreements;

    @Option(
            names = "--largest-share",
            paramLabel = "F",
            description = "The part of the trades that the first agreement holds, such as 0.9. By default the n-th"
                    + " holds 1/n as many as the first.")
    private @Nullable Double largestShare;

    @Option(
            names = "--grouping",
            paramLabel = "G",
            defaultValue = "BY_TYPE",
            description = "Of every agreement: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private Grouping grouping;

    @Option(
            names = "--cashflows",
            paramLabel = "C",
            defaultValue = "remaining",
            description = "What the job lists: none, remaining (the default) or all.")
    private Cashflows cashflows;

    @Option(
            names = "--force",
            description = "Write into a folder that is not empty, replacing files of the same names.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        Recipe recipe = recipe();
        Location location = Location.of(folder);
        requireRoom(location);
        Location job = SyntheticBook.write(recipe, location);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Trades: %,d. Agreements: %,d. To value them:%n  margrave run %s%s%n",
                        trades,
                        recipe.agreements(),
                        folder.resolve(job.name()),
                        days == null
                                ? ""
                                : " --from " + date + " --to " + recipe.dates().get(days - 1));
        return ExitCode.OK;
    }

    private Recipe recipe() {
        int count = agreements != null ? agreements : Math.max(1, Math.min(trades / 100, 1_000));
        require(trades >= 0, "--trades must be 0 or more.");
        require(count >= 1 && count <= MOST_AGREEMENTS, "--agreements must be from 1 to " + MOST_AGREEMENTS + ".");
        require(
                date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR,
                "--date must be in the years " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        if (days != null) {
            require(days >= 1 && days <= MOST_DAYS, "--days must be from 1 to " + MOST_DAYS + ".");
            require(
                    Calendars.standard().named("CZPR").isBusinessDay(date),
                    "--date must be a Business Day in Prague, since a history starts on it.");
        }
        if (largestShare != null) {
            require(largestShare > 0 && largestShare <= 1, "--largest-share must be a fraction, such as 0.9.");
            require(
                    count == 1 ? largestShare == 1 : Math.round(largestShare * trades) + count - 1 <= trades,
                    "--largest-share does not fit " + count + " agreements, each with a trade. Change --agreements.");
        }
        return new Recipe(trades, seed, mix, date, count, largestShare, grouping, cashflows, days);
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }

    private void requireRoom(Location location) throws IOException {
        if (location.exists() && !location.isFolder()) {
            throw inTheWay("This is a file. Name a new or empty folder.");
        }
        if (!force && !location.list().isEmpty()) {
            throw inTheWay(
                    "This folder is not empty. Name another, or pass --force to replace files of the same names.");
        }
    }

    private UnusableInput inTheWay(String message) {
        return new UnusableInput(Problem.inFile(folder.toString(), RunCode.FOLDER_IN_USE, message));
    }
}
