package io.margrave.report.feed;

import static org.assertj.core.api.Assertions.assertThat;

import com.prowidesoftware.swift.model.mx.MxColr00300105;
import com.prowidesoftware.swift.model.mx.dic.MarginCall1;
import com.prowidesoftware.swift.model.mx.dic.MarginCallRequestV05;
import com.prowidesoftware.swift.model.mx.dic.MarginCollateral1;
import com.prowidesoftware.swift.model.mx.dic.Result1;
import com.prowidesoftware.swift.model.mx.dic.RoundingMethod1Code;
import com.prowidesoftware.swift.model.mx.dic.VariationMargin1;
import io.margrave.output.DuckDb;
import io.margrave.report.Desk;
import io.margrave.report.Html;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedsTest {
    private static final String LONG_ID = "L".repeat(300);

    private static Path day;

    /** ALFA: 10,000.50 − 2,000 held − 300 pending + 400 − 1,000 threshold = 7,100.50, rounded up to 7,500. */
    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        day = new Desk(folder)
                .set("name: 'a \"b\" \\c'")
                .set("our-name: Naše banka & spol.")
                .set("margin-call-requests: true")
                .input(
                        "agreements",
                        "agreement_id,counterparty,base_currency,grouping,threshold_us,minimum_transfer,rounding,"
                                + "independent_amount_us,cash_interest_rate",
                        "ALFA,\"Žlutá, a.s.\",CZK,ALL,1000,100,500,400,0",
                        "<script>,<script>alert(1)</script>,JPY,ALL,,,,,",
                        "=1+1,=1+1,CZK,ALL,,,,,",
                        "../x,../x\u0007,CZK,ALL,,,,,",
                        LONG_ID + "," + LONG_ID + ",CZK,ALL,,,,,")
                .input("collateral", "agreement_id,holder,asset,quantity", "ALFA,US,CZK,2000")
                .input("pending", "agreement_id,recipient,amount", "ALFA,US,300")
                .quoted(
                        "A,ALFA,CZK,10000.50",
                        "<b>,<script>,JPY,-70",
                        "F,=1+1,CZK,1",
                        "P,../x,CZK,2",
                        "L," + LONG_ID + ",CZK,3")
                .run(0)
                .day();
    }

    private static List<Path> requests() throws IOException {
        return Desk.filesIn(day.resolve("margin-call-requests"));
    }

    private static MarginCallRequestV05 request(String nameHolds) throws IOException {
        Path file = requests().stream()
                .filter(each -> each.getFileName().toString().contains(nameHolds))
                .findFirst()
                .orElseThrow();
        return MxColr00300105.parse(Files.readString(file)).getMrgnCallReq();
    }

    private static Result1 resultOf(MarginCallRequestV05 request) {
        return request.getMrgnCallRslt().getMrgnCallRslt().getMrgnCallAmt();
    }

    @Test
    void prowideReadsTheCallBack() throws IOException {
        MarginCallRequestV05 request = request("ALFA.ALL");

        assertThat(request.getTxId()).matches("C20260409-[0-9A-F]{24}");
        assertThat(request.getOblgtn().getPtyA().getPrtryId().getId()).isEqualTo("Naše banka & spol.");
        assertThat(request.getOblgtn().getPtyB().getPrtryId().getId()).isEqualTo("ALFA");
        assertThat(request.getOblgtn().getValtnDt().getDt()).isEqualTo("2026-04-09");
        assertThat(resultOf(request).getDueToPtyA().getValue()).isEqualTo("7500.00");
        assertThat(resultOf(request).getDueToPtyA().getCcy()).isEqualTo("CZK");
        assertThat(resultOf(request).getAddtlInf()).contains("due 2026-04-13", "Žlutá, a.s.");
        MarginCall1 details = request.getMrgnDtlsDueToA();
        assertThat(details.getXpsdAmtPtyA().getValue()).isEqualTo("10000.50");
        assertThat(details.getIndpdntAmtPtyA().getOthrAmt().get(0).getAmt().getValue())
                .isEqualTo("400.00");
        VariationMargin1 terms = details.getMrgnTerms().getMrgnDtls().getVartnMrgn();
        assertThat(terms.getThrshldAmt().getValue()).isEqualTo("1000.00");
        assertThat(terms.getMinTrfAmt().getValue()).isEqualTo("100.00");
        assertThat(terms.getRndgMtd()).isEqualTo(RoundingMethod1Code.DRUP);
        MarginCollateral1 balance = details.getCollBal().getCollDtls().getVartnMrgn();
        assertThat(balance.getHeldByPtyA().getValue()).isEqualTo("2000.00");
        assertThat(balance.getPrrAgrdToPtyA().getValue()).isEqualTo("300.00");
    }

    /** Prowide passes over an element that it does not know, and writes the others in the schema's order. */
    @Test
    void everyElementIsKnownAndInItsPlace() throws IOException {
        Pattern tag = Pattern.compile("<(?:\\w+:)?(\\w+)");
        for (Path file : requests()) {
            String ours = Files.readString(file);
            String theirs = MxColr00300105.parse(ours).document();
            assertThat(tag.matcher(ours).results().map(found -> found.group(1)))
                    .containsExactlyElementsOf(tag.matcher(theirs)
                            .results()
                            .map(found -> found.group(1))
                            .toList());
        }
    }

    @Test
    void namesStayTextInXmlAndKeepToItsLengths() throws IOException {
        MarginCallRequestV05 script = request("_script_");
        assertThat(script.getOblgtn().getPtyB().getPrtryId().getId()).isEqualTo("<script>");
        assertThat(resultOf(script).getDueToPtyB().getValue()).isEqualTo("70");
        assertThat(resultOf(script).getDueToPtyA()).isNull();
        assertThat(request("___x").getOblgtn().getPtyB().getPrtryId().getId()).isEqualTo("../x");
        assertThat(request("LLL").getOblgtn().getPtyB().getPrtryId().getId()).hasSize(35);
        assertThat(resultOf(request("LLL")).getAddtlInf()).hasSize(210);
    }

    @Test
    void namesStayTextInPagesAndFileNames() throws IOException {
        List<Path> notices = Desk.filesIn(day.resolve("notices"));
        assertThat(notices).hasSize(5);
        assertThat(requests()).hasSize(5);
        for (Path notice : notices) {
            assertThat(notice.getFileName().toString()).matches("notice-2026-04-09-[\\w~-]{1,63}\\.html");
            assertThat(Files.readString(notice)).doesNotContain("<script", "<b>");
        }
        Html report = Html.of(day.resolve("report.html"));
        assertThat(report.source()).containsOnlyOnce("<script");
        assertThat(report.section("calls").rows())
                .anyMatch(row -> row.contains("|<script>|ALL|<script>alert(1)</script>|"));
    }

    @Test
    void theCsvIsWhatExcelExpects() throws IOException, SQLException {
        Path csv = day.resolve("instructions.csv");

        assertThat(Files.readString(csv))
                .startsWith("\uFEFFvaluation_date,instruction_id,")
                .endsWith("\r\n");
        assertThat(DuckDb.query("SELECT agreement_id, counterparty, quantity, margin_value FROM read_csv('" + csv
                        + "', all_varchar = true)"))
                .hasSize(5)
                .contains("ALFA|Žlutá, a.s.|7500|7500.00", "'=1+1|'=1+1|1|1.00");
    }

    @Test
    void aCzechJobGetsSemicolonsAndDecimalCommas(@TempDir Path folder) throws IOException {
        Path czech = new Desk(folder)
                .set("notice-language: cs")
                .input("agreements", "agreement_id,base_currency", "007,KWD")
                .quoted("A,007,KWD,1234.5")
                .run(0)
                .day();

        assertThat(Files.readAllLines(czech.resolve("instructions.csv")).get(1))
                .endsWith(";'007;DERIVATIVES;;THEM;US;DELIVER;CALL;KWD;1234,5;KWD;1234,500;2026-04-13;");
        assertThat(czech.resolve("margin-call-requests")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+1",
                "-A1",
                "@SUM(A1)",
                "\t=1",
                " =1",
                "00123",
                "1E5",
                "1-2",
                "3/4",
                "MAR-26",
                "1DEC",
                "TRUE"
            })
    void whatExcelWouldChangeIsMarkedAsText(String text) {
        assertThat(InstructionsCsv.asText(text)).isEqualTo("'" + text.replace('\t', ' '));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ALFA", "3M Česko", "CZ0001004253", "MARKETS-1", "../x", "a=b", "MAY"})
    void otherTextIsLeftAlone(String text) {
        assertThat(InstructionsCsv.asText(text)).isEqualTo(text);
    }

    @Test
    void metricsKeepToPrometheussTextFormat() throws IOException {
        String job = "{job_name=\"a \\\"b\\\" \\\\c\"";
        String label = "[a-z_]+=\"([^\"\\\\]|\\\\[\"\\\\n])*\"";

        List<String> lines = Files.readAllLines(day.resolve("metrics.prom"));

        assertThat(lines)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("# (HELP \\w+ .+|TYPE \\w+ gauge)")
                        || line.matches("margrave_\\w+\\{" + label + "(," + label + ")*} \\d+(\\.\\d+)?"))
                .contains(
                        "margrave_valuation_date_timestamp_seconds" + job + "} " + 20_552 * 86_400,
                        "margrave_rows" + job + ",table=\"valuations\"} 5",
                        "margrave_groups" + job + ",status=\"HELD\"} 0",
                        "margrave_calls" + job + ",currency=\"CZK\",recipient=\"US\"} 4",
                        "margrave_call_amount" + job + ",currency=\"CZK\",recipient=\"US\"} 7506.00",
                        "margrave_call_amount" + job + ",currency=\"JPY\",recipient=\"THEM\"} 70");
    }
}
