package io.margrave.batch.carry;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.carry.Runs.Run;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Exposure;
import io.margrave.margin.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test starts with a published call of 1,000 on 9 April, and a job that names files yet to be begun. */
class RecordIT extends DeskTest {
    private Path job;

    @BeforeEach
    void call() throws IOException {
        desk.job("ledger-from: 2026-04-09")
                .job("controls: hold")
                .job("report: false")
                .agreement("")
                .derivative("1000");
        Runs.run(desk, "2026-04-09");
        job = desk.writeJob();
    }

    private Path name(String input, String path) throws IOException {
        Files.writeString(job, "  " + input + ": " + path + "\n", StandardOpenOption.APPEND);
        return job.resolveSibling(path);
    }

    private Run record(String words, String... more) {
        List<String> all = new ArrayList<>(List.of(words.split(" ")));
        all.addAll(List.of(more));
        return Runs.command(job, "", "record " + all.remove(0), all.toArray(String[]::new));
    }

    private void accepted(String words, String... more) {
        Run run = record(words, more);
        assertThat(run.exitCode()).as(run.printed()).isZero();
    }

    private void refused(String words, String why) {
        Run run = record(words);
        assertThat(run.exitCode()).as(run.printed()).isEqualTo(2);
        assertThat(run.printed()).contains(why);
    }

    private Run run(String date) {
        return Runs.command(job, date, "run", "--date", date, "--rerun");
    }

    @Test
    void partsAddUpToTheCallAndNoFurther() throws IOException {
        name("settlements", "news/{date}/*.csv");
        accepted("settlement --agreement A --date 2026-04-10 --quantity 400");
        refused("settlement --agreement A --date 2026-04-10 --quantity 400", "recorded already");
        refused("settlement --agreement A --date 2026-04-10 --quantity 601", "more than the 600");
        assertThat(plain(run("2026-04-10").figures().marginBalance())).isEqualTo("400");

        accepted("settlement --agreement A --date 2026-04-10 --quantity 250.50");
        accepted("settlement --agreement A --date 2026-04-13");
        refused("settlement --agreement A --date 2026-04-13 --reference again", "Nothing is open");
        Exposure.Figures figures = run("2026-04-13").figures();
        assertThat(List.of(plain(figures.marginBalance()), plain(figures.pending())))
                .containsExactly("1000", "0");
    }

    @Test
    void whatMatchesNothingLeavesNoTrace() throws IOException {
        refused("settlement --agreement A --date 2026-04-10", "Add 'settlements: settlements.csv'");
        Path file = name("settlements", "settlements.csv");
        refused("settlement --agreement B --date 2026-04-10", "Nothing is open under agreement B");
        refused("settlement --agreement A --date 2026-04-10 --call-date 2026-04-08", "--call-date 2026-04-09");
        refused("settlement --agreement A --date 2026-04-10 --provider US", "No open call matches");
        refused("settlement --agreement A --date 2026-04-08", "before the call");
        refused("settlement --agreement A --date 2026-04-10 --asset EUR", "not what was instructed");
        refused("settlement --agreement A --date 2026-04-10 --reference =1+1", "does not begin with");
        assertThat(file).doesNotExist();
    }

    @Test
    void aUsersFileKeepsItsMannerAndGainsTheColumnsThatItLacks() throws IOException {
        Charset czech = Charset.forName("windows-1250");
        Path file = name("settlements", "settlements.csv");
        Files.writeString(
                file,
                "Date;Agreement ID;call_date;quantity;pozn.\r\n10.4.2026;A;9.4.2026;100,25;\"část\r\njedna\"",
                czech);

        accepted("settlement --agreement A --date 2026-04-10 --quantity 0.75 --reference", "č. 2; \"zbytek\"");

        assertThat(Files.readString(file, czech))
                .startsWith("Date;Agreement ID;call_date;quantity;pozn.;group;status;reference\r\n"
                        + "10.4.2026;A;9.4.2026;100,25;\"část\r\njedna\";;;\r\n2026-04-10;A;2026-04-09;0")
                .endsWith("75;;DERIVATIVES;MET;\"č. 2; \"\"zbytek\"\"\"\r\n");
        assertThat(plain(run("2026-04-10").figures().marginBalance())).isEqualTo("101");
    }

    @Test
    void aPackedFileIsLeftAlone() throws IOException {
        Path file = name("settlements", "settlements.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("agreement_id,date,call_date\n".getBytes(StandardCharsets.UTF_8));
        }
        byte[] before = Files.readAllBytes(file);

        refused("settlement --agreement A --date 2026-04-10", "Add the row by hand");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aDisputeEndsTheCallAndTheirCallIsAnswered() throws IOException {
        name("settlements", "settlements.csv");
        name("their-calls", "their-calls.csv");
        accepted("dispute --agreement A --date 2026-04-10");
        refused("their-call --agreement A --group REPOS --date 2026-04-10 --amount 5", "has DERIVATIVES");
        accepted("their-call --agreement A --date 2026-04-10 --amount 5");
        refused("their-call --agreement A --date 2026-04-10 --amount 6", "recorded already");

        Run next = run("2026-04-10");
        assertThat(plain(next.figures().pending())).isEqualTo("0");
        assertThat(next.warnings()).containsIgnoringCase("dispute");
    }

    @Test
    void anApprovalReleasesTheCallBeforeOrAfterTheDateIsPublished() throws IOException {
        job = desk.revalue("1000000").writeJob();
        Files.writeString(name("approvals", "approvals.csv"), "date,agreement_id,code,approved_by\n");
        String approval = "approval --agreement A --date 2026-04-10 --by Desk --code ";
        refused(approval + "TRADE_VANISHED", "No such finding");
        assertThat(run("2026-04-10").exposure().status()).isEqualTo(Status.REVIEW);

        accepted(approval + "MARKET_JUMP --trade T1");
        assertThat(plain(run("2026-04-10").exposure().callAmount())).isEqualTo("999000");

        Files.writeString(
                job.resolveSibling("quotations.csv"), "trade_id,currency,bid,offer\nT1,CZK,900000000,900000000\n");
        accepted("approval --every-agreement --date 2026-04-13 --by Desk --code MARKET_JUMP");
        assertThat(run("2026-04-13").exposure().status()).isEqualTo(Status.CALL);
    }

    @Test
    void aTerminationNamesATradeOfTheBook() throws IOException {
        Path file = name("terminations", "terminations.csv");
        refused("termination --trade T2 --date 2026-04-10", "has no trade T2");
        accepted("termination --trade T1 --date 2026-04-10");

        assertThat(file).hasContent("trade_id,date\nT1,2026-04-10");
    }
}
