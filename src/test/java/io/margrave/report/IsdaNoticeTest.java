package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsdaNoticeTest {
    @TempDir
    Path folder;

    /** We should hold 1,000 − 200 and hold 1,255, so we return 450. They hold 700 of ours, and return it. */
    private Desk desk() throws IOException {
        return new Desk(folder)
                .set("margin-call-requests: true")
                .input(
                        "agreements",
                        "agreement_id,base_currency,margin_terms,threshold_us,minimum_transfer_us,minimum_transfer_them,rounding,transfer_days,cash_interest_rate",
                        "A,CZK,ISDA,200,100,300,10,1,0")
                .input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,1255", "A,THEM,CZK,700")
                .quoted("T,A,CZK,1000");
    }

    private String written(Desk desk, String where) throws IOException {
        return Files.readString(Desk.filesIn(desk.day().resolve(where)).get(0)).replace('\u00A0', ' ');
    }

    @Test
    void explainCitesTheParagraphs() throws IOException {
        Desk.Said said = desk().margrave("explain", "--agreement", "A");

        assertThat(said.rows())
                .containsSubsequence(
                        "Our Exposure|10|1,000.00",
                        "Threshold when we receive|11(b)|200.00",
                        "Credit Support Amount: what we should hold|10|800.00",
                        "Return Amount, from us|2(b)|455.00",
                        "Our Minimum Transfer Amount|11(b)|100.00",
                        "Rounded down to a multiple of|11(b)|10.00",
                        "Return Amount, from the Counterparty|2(b)|700.00",
                        "To be transferred, net|2|250.00");
        assertThat(said.out()).doesNotContain("Section", "MA ", "Adjusted Net Exposure");
        assertThat(desk().margrave("explain", "--trade", "T").out())
                .contains("CSA 10")
                .doesNotContain("MA 1");
    }

    @Test
    void theNoticeAndTheRequestShowBothTransfers() throws IOException {
        Desk desk = desk().run(0);

        assertThat(written(desk, "notices"))
                .containsPattern("Please transfer to us credit support with a Value of \\D*700.00")
                .containsPattern("We will transfer to you credit support with a Value of \\D*450.00")
                .contains("demand under Paragraph 2")
                .doesNotContain("Margin Maintenance", "Section");
        assertThat(written(desk, "margin-call-requests")
                        .replaceAll("\\s*<[^/]\\w*( [^>]*)?>|\\s", "")
                        .replace("</", " ")
                        .replace(">", "; "))
                .contains(
                        "700.00 DueToPtyA; 450.00 DueToPtyB;",
                        "300.00 MinTrfAmt; 10.00 RndgAmt; DRDW",
                        "0.00 DlvrMrgnAmt; 450.00 RtrMrgnAmt;");
    }

    @Test
    void aCzechNoticeCitesTheCsaToo() throws IOException {
        assertThat(written(desk().set("notice-language: cs").run(0), "notices"))
                .contains("Rámcové smlouvě ISDA", "Částka k vrácení Protistranou", "Derivátové transakce")
                .doesNotContain("článe", "článku", "DERIVATIVES", "Amount");
    }

    @Test
    void theUndisputedAmountIsTheCallOnTheirValuesByTheSameRule() throws IOException {
        Desk desk = desk();
        Path theirs = desk.file("theirs.csv", "trade_id,value", "T,-940");

        // On 940 we would return 1,255 − 740, rounded down to 510.
        assertThat(desk.margrave("reconcile", "--agreement", "A", "--theirs", theirs.toString())
                        .rows())
                .contains("DERIVATIVES|CALL|-60.00|250.00|190.00|190.00|60.00");
    }

    @Test
    void theirFigureIsNotMissedButItsSignIsChecked() throws IOException {
        Desk desk = new Desk(folder)
                .set("controls: hold")
                .input("agreements", "agreement_id,base_currency,margin_terms,valuation_agent", "A,CZK,ISDA,THEM")
                .quoted("T,A,CZK,1000");
        assertThat(desk.margrave("validate").exit()).isZero();

        desk.input("their-exposures", "agreement_id,net_exposure", "A,1000");
        assertThat(desk.margrave("validate").out()).contains("THEIR_FIGURE");
    }

    @Test
    void aTransferOfOursIsNotInstructedAgainUnseen() throws IOException {
        Desk desk = desk().set("controls: hold")
                .set("ledger-from: 2026-04-09")
                .quoted("T,A,CZK,-700")
                .run(0);
        assertThat(desk.margrave("run", "--date", "2026-04-13").out()).contains("CALL_REPEATED", "1 REVIEW");

        desk.input("settlements", "agreement_id,date,call_date", "A,2026-04-10,2026-04-09");
        assertThat(desk.margrave("run", "--date", "2026-04-13", "--rerun").out())
                .contains("1 BELOW_MINIMUM")
                .doesNotContain("CALL_REPEATED");
    }
}
