package io.margrave.cli;

import io.margrave.basics.Party;
import io.margrave.basics.code.ControlCode;
import io.margrave.batch.desk.Recorder;
import io.margrave.batch.desk.SettlementNews;
import io.margrave.control.ControlTerms.Approval;
import io.margrave.margin.Settlement;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "record",
        description = "Adds a checked row to one of the job's files. It refuses what matches nothing.",
        subcommands = {
            RecordCommand.Settled.class,
            RecordCommand.Disputed.class,
            RecordCommand.Approved.class,
            RecordCommand.Called.class,
            RecordCommand.Terminated.class
        })
@SuppressWarnings("NullAway.Init")
final class RecordCommand {
    abstract static class News implements Callable<Integer> {
        @Spec
        CommandSpec spec;

        @Mixin
        JobOptions job;

        abstract String record(Recorder recorder) throws IOException;

        @Override
        public Integer call() throws IOException {
            try (Recorder recorder = new Recorder(job.load())) {
                spec.commandLine().getOut().println(Terminal.plain(record(recorder)));
            }
            return ExitCode.OK;
        }

        void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new ParameterException(spec.commandLine(), otherwise);
            }
        }
    }

    abstract static class GroupNews extends News {
        @Option(names = "--agreement", paramLabel = "ID", required = true, description = "The agreement.")
        String agreement;

        @Option(names = "--group", paramLabel = "ID", description = "The group, if that is not plain.")
        @Nullable
        String group;
    }

    abstract static class CallNews extends GroupNews {
        @Option(names = "--date", paramLabel = "D", required = true, description = "The day on which it happened.")
        LocalDate date;

        @Option(names = "--call-date", paramLabel = "D", description = "The call's date, if several are open.")
        @Nullable
        LocalDate callDate;

        @Option(names = "--reference", paramLabel = "TEXT", converter = Words.class, description = "Yours or theirs.")
        @Nullable
        String reference;
    }

    @Command(name = "settlement", description = "A call was met in whole or in part, has failed, or is cancelled.")
    static final class Settled extends CallNews {
        @Option(names = "--instruction", paramLabel = "ID", description = "One instruction of the call alone.")
        @Nullable
        String instruction;

        @Option(names = "--status", description = "MET (the default), FAILED or CANCELLED.")
        Settlement.Outcome status = Settlement.Outcome.MET;

        @Option(
                names = "--quantity",
                paramLabel = "N",
                converter = Amount.class,
                description = "How much moved, if not all.")
        @Nullable
        BigDecimal quantity;

        @Option(
                names = "--asset",
                paramLabel = "ID",
                converter = Words.class,
                description = "The currency or security that moved.")
        @Nullable
        String asset;

        @Option(names = "--provider", description = "US or THEM: who paid or delivered.")
        @Nullable
        Party provider;

        @Option(names = "--no-call", description = "It moved outside any call.")
        boolean noCall;

        @Option(
                names = "--so-far",
                paramLabel = "N",
                converter = Amount.class,
                description = "Without the ledger: all that has come, in the Base Currency.")
        @Nullable
        BigDecimal soFar;

        @Override
        String record(Recorder recorder) throws IOException {
            require(
                    !noCall
                            || (provider != null
                                    && asset != null
                                    && quantity != null
                                    && callDate == null
                                    && instruction == null),
                    "--no-call needs --provider, --asset and --quantity, and names no call.");
            require(
                    status == Settlement.Outcome.MET
                            || (provider == null && asset == null && quantity == null && soFar == null),
                    "What moved can be given only with --status MET.");
            require(quantity == null || quantity.signum() > 0, "If nothing came, give --status FAILED.");
            require(soFar == null || instruction == null, "--so-far is of a whole call: leave --instruction out.");
            return recorder.settlement(new SettlementNews(
                    date,
                    agreement,
                    group,
                    callDate,
                    instruction == null ? null : instruction.toUpperCase(Locale.ROOT),
                    status,
                    soFar,
                    new Settlement.Transfer(provider, asset, quantity, noCall, reference)));
        }
    }

    @Command(name = "dispute", description = "They dispute what is still pending of our call.")
    static final class Disputed extends CallNews {
        @Override
        String record(Recorder recorder) throws IOException {
            return recorder.settlement(new SettlementNews(
                    date,
                    agreement,
                    group,
                    callDate,
                    null,
                    Settlement.Outcome.DISPUTED,
                    null,
                    new Settlement.Transfer(null, null, null, false, reference)));
        }
    }

    @Command(name = "approval", description = "A finding is accepted.")
    static final class Approved extends News {
        @Option(names = "--agreement", paramLabel = "ID", description = "The finding's agreement.")
        @Nullable
        String agreement;

        @Option(names = "--every-agreement", description = "In place of one: all that have such a finding.")
        boolean everyAgreement;

        @Option(names = "--group", paramLabel = "ID", description = "The findings of this group alone.")
        @Nullable
        String group;

        @Option(names = "--date", paramLabel = "D", required = true, description = "The finding's valuation date.")
        LocalDate date;

        @Option(names = "--code", paramLabel = "CODE", required = true, description = "The finding's code.")
        ControlCode code;

        @Option(names = "--trade", paramLabel = "ID", description = "The finding of this trade alone.")
        @Nullable
        String trade;

        @Option(
                names = "--by",
                paramLabel = "NAME",
                required = true,
                converter = Words.class,
                description = "Who accepts it.")
        String by;

        @Option(names = "--reason", paramLabel = "TEXT", converter = Words.class, description = "Why.")
        @Nullable
        String reason;

        @Override
        String record(Recorder recorder) throws IOException {
            require(everyAgreement == (agreement == null), "Give either --agreement or --every-agreement.");
            require(!by.equals("NAME"), "Put your own name in place of NAME.");
            return recorder.approval(agreement, new Approval(date, code, by, group, trade), reason);
        }
    }

    @Command(name = "their-call", description = "They ask us for a transfer.")
    static final class Called extends GroupNews {
        @Option(
                names = "--date",
                paramLabel = "D",
                required = true,
                description = "The valuation date that answers it.")
        LocalDate date;

        @Option(
                names = "--amount",
                paramLabel = "N",
                required = true,
                converter = Amount.class,
                description = "In the Base Currency.")
        BigDecimal amount;

        @Option(
                names = "--reference",
                paramLabel = "TEXT",
                converter = Words.class,
                description = "Theirs, for the reply.")
        @Nullable
        String reference;

        @Override
        String record(Recorder recorder) throws IOException {
            return recorder.theirCall(date, agreement, group, amount, reference);
        }
    }

    @Command(name = "termination", description = "A trade was ended early, and leaves the export.")
    static final class Terminated extends News {
        @Option(names = "--trade", paramLabel = "ID", required = true, description = "The trade.")
        String trade;

        @Option(names = "--date", paramLabel = "D", required = true, description = "The day on which it ended.")
        LocalDate date;

        @Override
        String record(Recorder recorder) throws IOException {
            return recorder.termination(trade, date);
        }
    }

    /** The file may be opened in a spreadsheet, which must find no formula in it. */
    static final class Words implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.strip().matches("[^=+@\\-\\p{Cntrl}]\\P{Cntrl}*")) {
                throw new TypeConversionException("give one line of text that does not begin with =, +, - or @");
            }
            return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        }
    }

    static final class Amount implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.matches("\\d{1,15}(\\.\\d{1,6})?")) {
                throw new TypeConversionException("give a number such as 1500000.50, without sign or grouping");
            }
            return new BigDecimal(text);
        }
    }
}
