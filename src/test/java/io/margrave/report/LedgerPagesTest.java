package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The end of May 2026 at a desk that keeps the ledger. Each 1,000,000 of cash earns 100 a day. */
class LedgerPagesTest {
    @TempDir
    Path folder;

    /** We hold 3,000,000 from the 1st, and 1,000,000 goes back on the 28th, with 27 days' interest. */
    private Desk desk() throws IOException {
        return new Desk(folder)
                .set("ledger-from: 2026-05-27")
                .set("assume-settled: true")
                .set("controls: hold")
                .input(
                        "agreements",
                        "agreement_id,base_currency,valuation_agent,transfer_days,minimum_transfer,cash_interest_rate",
                        "A,CZK,US,1,50000,3.6%",
                        "B,CZK,US,1,0,0")
                .input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,3000000")
                .quoted("T,A,CZK,2000000");
    }

    private Path statement() {
        return folder.resolve("out/2026-05-29/notices/interest-2026-05-A.html");
    }

    private String statementText() throws IOException {
        return Files.readString(statement())
                .replaceAll("(?s)<style.*</style>|<[^>]*>", " ")
                .replaceAll("[\\s\\u00A0]+", " ");
    }

    @Test
    void theInterestStatementEndsWithWhatIsPaid() throws IOException {
        desk().run(0, "--from", "2026-05-27", "--to", "2026-05-29");

        assertThat(statementText())
                .contains(
                        "2026-05-27 3,000,000.00 3.6% 300.0000 2026-05-28 2,000,000.00 3.6% 200.0000",
                        "Total 8,900.00 Settled with other payments, or left over from them -8,100.00 To be paid by the holder on 2026-06-01 800.00");
    }

    @Test
    void aRunTooLargeForNoticesStillWritesItsInterestStatements() throws IOException {
        desk().input(
                        "collateral",
                        Stream.concat(
                                        Stream.of("agreement_id,group,holder,asset,quantity", "A,,US,CZK,3000000"),
                                        IntStream.range(0, 1_000).mapToObj(i -> "M" + i + ",,US,CZK,0.01"))
                                .toArray(String[]::new))
                .input(
                        "agreements",
                        Stream.concat(
                                        Stream.of(
                                                "agreement_id,base_currency,valuation_agent,transfer_days,minimum_transfer,cash_interest_rate",
                                                "A,CZK,US,1,50000,3.6%"),
                                        IntStream.range(0, 1_000).mapToObj(i -> "M" + i + ",CZK,US,1,50000,0"))
                                .toArray(String[]::new))
                .run(0, "--from", "2026-05-27", "--to", "2026-05-29");

        assertThat(folder.resolve("out/2026-05-27/notices")).doesNotExist();
        assertThat(statementText()).contains("Total 8,900.00");
    }

    @Test
    void aBalanceThatTheCustodianDeniesIsNotSentOut() throws IOException {
        Desk desk = desk().input("custody", "agreement_id,holder,asset,quantity,date", "A,US,CZK,3000000,2026-05-29");

        assertThat(desk.margrave("run", "--date", "2026-05-27").out()).contains("no row dated 2026-05-27");
        desk.run(3, "--date", "2026-05-29");
        assertThat(statement()).doesNotExist();

        desk.input("custody", "agreement_id,holder,asset,quantity,date", "A,US,CZK,2000000,2026-05-29")
                .run(0, "--date", "2026-05-29", "--rerun");
        assertThat(statement()).exists();
    }

    @Test
    void marginThatOnlyTheCustodianKnowsOfIsABreak() throws IOException {
        Desk.Said said = desk().input("custody", "agreement_id,holder,asset,quantity,date", "B,US,CZK,777,2026-05-27")
                .margrave("run", "--date", "2026-05-27");

        assertThat(said.exit()).isEqualTo(3);
        assertThat(said.out()).contains("The custodian shows 777 CZK held by US, but the ledger has 0");
    }

    @Test
    void explainShowsTheBalancesBehindTheInterestAndMakesNothingStale() throws IOException {
        Desk desk = desk().quoted("T,A,CZK,4007800").run(0, "--from", "2026-05-27", "--to", "2026-05-29");
        Desk.Said said = desk.margrave("explain", "--agreement", "A", "--date", "2026-05-28");

        assertThat(said.rows()).containsSequence("Us|CZK|2026-05-01|3,000,000.00", "Us|CZK|2026-05-28|4,000,000.00");
        assertThat(said.out()).doesNotContain("stale");
    }
}
