package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.report.Desk.Said;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeTest {
    private static final String ALFA = "notice-2026-04-09-ALFA.html";

    @TempDir
    Path outbox;

    private Desk desk;

    @BeforeEach
    void book(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .set("our-name: Naše banka")
                .input(
                        "agreements",
                        "agreement_id,counterparty,base_currency,grouping,minimum_transfer,cash_interest_rate",
                        "ALFA,Alfa Bank,CZK,CUSTOM,,0",
                        "BETA,Beta Fund,CZK,ALL,,0",
                        "QUIET,Quiet Ltd,CZK,ALL,1000,0")
                .input("collateral", "agreement_id,group,holder,asset,quantity", "ALFA,OLD,US,CZK,700")
                .quoted("A1,ALFA,CZK,1234567.89,RATES", "B1,BETA,CZK,-55555.55", "Q1,QUIET,CZK,999");
    }

    private Html notice(int exit, String... options) throws IOException {
        String[] all = Stream.concat(Stream.of("--into", outbox.toString()), Stream.of(options))
                .toArray(String[]::new);
        Said said = desk.margrave("notice", all);
        assertThat(said.exit()).as(said.err()).isEqualTo(exit);
        return Html.of(Desk.filesIn(outbox).get(0));
    }

    @Test
    void aRunWritesOneForEachAgreementWithACallAndTheCommandWritesTheSame() throws IOException {
        Path notices = desk.run(0).day().resolve("notices");

        assertThat(Desk.filesIn(notices))
                .containsExactly(notices.resolve(ALFA), notices.resolve("notice-2026-04-09-BETA.html"));
        Html alfa = Html.of(notices.resolve(ALFA));
        assertThat(alfa.text())
                .contains("Naše banka", "Alfa Bank")
                .contains("Please transfer to us Margin worth at least CZK 1,234,567.89, no later than 2026-04-13.")
                .contains("We will return to you the Margin that we hold, worth CZK 700.00")
                .doesNotContain("Draft");
        assertThat(alfa.source()).doesNotContain("BETA", "Beta Fund", ">B1<", "55,555", "QUIET");
        assertThat(notice(0, "--agreement", "ALFA")).isEqualTo(alfa);
    }

    @Test
    void speaksCzech() throws IOException {
        Html notice = notice(0, "--agreement", "ALFA", "--language", "cs");

        assertThat(notice.source()).contains("<html lang=\"cs\">");
        assertThat(notice.text())
                .contains("nejpozději dne 13. 4. 2026 poskytli Zajištění v hodnotě alespoň 1 234 567,89 CZK.");
        assertThat(notice.rows()).contains("Upravená čistá expozice|1(1)|1 234 567,89");
    }

    @Test
    void isADraftUnlessItsFiguresArePublished() throws IOException {
        assertThat(notice(0, "--agreement", "QUIET").text()).contains("Draft", "No Margin is called");
    }

    @Test
    void keepsTheCauseOfAHeldGroupToItself() throws IOException {
        desk.quoted("A1,ALFA,CZK,100,RATES", "UNQUOTED,ALFA,CZK,,FX");

        Html notice = notice(3, "--agreement", "ALFA");

        assertThat(notice.rows()).contains("FX|Not yet calculated; a notice will follow|||");
        assertThat(notice.source()).doesNotContain("UNQUOTED", "trades.csv");
    }

    @Test
    void leavesAPublishedDateAlone() throws IOException {
        Path day = desk.run(0).day();

        Said said = desk.margrave(
                "notice",
                "--agreement",
                "QUIET",
                "--into",
                day.resolve("notices").toString());

        assertThat(said.exit()).isEqualTo(2);
        assertThat(Desk.execute("verify", day.toString()).exit()).isZero();
    }
}
