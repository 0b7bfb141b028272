package io.margrave.cli;

import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Language;
import io.margrave.input.job.JobKeys;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.agreement.Wording;
import io.margrave.report.explain.Inquiry;
import io.margrave.report.notice.Notice;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "notice",
        description =
                "Writes an agreement's margin notice, with its calculation statement, as a page to print or send.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Written", "2:Wrong usage or unusable input", "3:Written, but a group is HELD"})
@SuppressWarnings("NullAway.Init")
final class NoticeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--agreement", paramLabel = "ID", required = true, description = "Repeat it for several notices.")
    List<String> agreements;

    @Option(names = "--language", paramLabel = "en|cs", description = "Default: the job's notice-language.")
    @Nullable
    Language language;

    @Option(names = "--into", paramLabel = "DIR", description = "The folder to write to. Default: the working folder.")
    Path into = Path.of("");

    @Mixin
    InquiryOptions run;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Location folder = Location.of(into);
        requireUnpublished(folder);
        Inquiry inquiry = run.open();
        JobFile job = inquiry.inputs().job();
        Wording words = new Wording(Objects.requireNonNullElse(language, job.get(JobKeys.NOTICE_LANGUAGE)));
        List<AgreementDay.WithRejects> days = inquiry.agreements(agreements, null, TradeValues.LISTED);
        InquiryOptions.printStanding(out, inquiry);
        boolean held = false;
        for (AgreementDay.WithRejects found : days) {
            Notice notice = new Notice(
                    found.day(),
                    words,
                    job.find(JobKeys.OUR_NAME),
                    !inquiry.standing().asPublished());
            Location file = folder.resolve(notice.fileName());
            file.write(notice.toHtml());
            out.println("Wrote " + Terminal.path(file)
                    + (notice.draft() ? ", marked as a draft" : "")
                    + (found.day().isHeld() ? ". A group is HELD: explain --agreement says why." : "."));
            held |= found.day().isHeld();
        }
        return held ? ExitCode.REJECTS : ExitCode.OK;
    }

    /** A published date has to stay as its manifest lists it. */
    private void requireUnpublished(Location folder) throws IOException {
        for (Location day : List.of(folder, folder.parent())) {
            if (day.resolve("manifest.json").exists()
                    && day.resolve("exposures").exists()) {
                throw new ParameterException(
                        spec.commandLine(),
                        day + " is a published date, which must not change. Give --into another folder.");
            }
        }
    }
}
