package io.margrave.cli;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.DecimalSeparator;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputOptions;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.explain.Inquiry;
import io.margrave.report.reconcile.Reconciliation;
import io.margrave.report.reconcile.ReconciliationGrids;
import io.margrave.report.reconcile.Sign;
import io.margrave.report.reconcile.TheirValues;
import io.margrave.report.reconcile.TheirValues.TheirValue;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "reconcile",
        description = "Compares our trade values with the counterparty's, and gives the undisputed amount.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:The books agree", "2:Wrong usage or unusable input", "3:They differ, or a group is HELD"})
@SuppressWarnings("NullAway.Init")
final class ReconcileCommand implements Callable<Integer> {
    private static final int ROWS_SHOWN = 50;

    @Spec
    CommandSpec spec;

    @Option(names = "--agreement", paramLabel = "ID", required = true, description = "The agreement.")
    String agreement;

    @Option(
            names = "--theirs",
            paramLabel = "FILE",
            required = true,
            description = "Their table, in any form that inputs may have: trade_id, value, and any currency and group.")
    Path theirs;

    @Option(
            names = "--sign",
            paramLabel = "theirs|ours",
            description = "In whose favour their positive values are. Default: as the values suggest.")
    @Nullable
    Sign sign;

    @Option(names = "--tolerance", paramLabel = "AMOUNT", description = "List only differences above this. Default: 0.")
    BigDecimal tolerance = BigDecimal.ZERO;

    @Option(names = "--all", description = "List every break, and not only the largest " + ROWS_SHOWN + " of a kind.")
    boolean all;

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description = "Our name for one of their columns, or ignore.")
    Map<String, String> columns = new HashMap<>();

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "Of values that name none. Default: the Base Currency.")
    @Nullable
    String currency;

    @Option(
            names = "--decimal-separator",
            paramLabel = "point|comma",
            description = "If their file leaves it in doubt.")
    @Nullable
    DecimalSeparator decimalSeparator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "If their file leaves it in doubt.")
    @Nullable
    Charset encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of their workbook.")
    @Nullable
    String sheet;

    @Mixin
    InquiryOptions run;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Inquiry inquiry = run.open();
        Currency base = inquiry.agreement(agreement).baseCurrency();

        Map<String, TheirValue> values = read(new TheirValues(
                inquiry.inputs().market(),
                base,
                currencyOr(base),
                inquiry.inputs().warnings()));
        AgreementDay.WithRejects ours =
                inquiry.agreements(List.of(agreement), null, TradeValues.ALL).get(0);
        Reconciliation result = new Reconciliation(ours, values, sign, Money.of(base, tolerance.abs()));

        InquiryOptions.printStanding(out, inquiry);

        GridPrinter.print(out, new ReconciliationGrids(result, all ? Integer.MAX_VALUE : ROWS_SHOWN).grids());
        return result.agrees() ? ExitCode.OK : ExitCode.REJECTS;
    }

    private Map<String, TheirValue> read(TheirValues reader) throws IOException {
        Location file = Location.of(theirs);
        if (!file.exists() || file.isFolder()) {
            throw new UnusableInput(Problem.inFile(theirs.toString(), RunCode.NO_FILE, "There is no such file."));
        }
        InputOptions options = new InputOptions(
                null, null, null, null, null, null, decimalSeparator, encoding, sheet, TheirValues.headings(columns));
        try {
            return reader.read(new InputFile(theirs.toString(), file, options));
        } catch (UnusableInput unusable) {
            if (unusable.problems().stream()
                    .anyMatch(problem -> problem.message().contains("job file"))) {
                spec.commandLine()
                        .getErr()
                        .println("For their file, --column, --decimal-separator, --encoding and --sheet stand in for"
                                + " the job file's keys.");
            }
            throw unusable;
        }
    }

    private Currency currencyOr(Currency base) {
        try {
            return currency == null ? base : Currency.of(currency.toUpperCase(Locale.ROOT));
        } catch (Refusal unknown) {
            throw new ParameterException(spec.commandLine(), "--currency: " + unknown.getMessage());
        }
    }
}
