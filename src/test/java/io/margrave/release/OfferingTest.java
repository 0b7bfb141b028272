package io.margrave.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.DuckDb;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the release offered is still offered. To pass, bring the item back: the lists are never edited. */
class OfferingTest {
    @Test
    void noCommandOrFlagIsGone() throws IOException {
        assertKept("commands.txt", Offering.commands());
    }

    @Test
    void noJobKeyIsGone(@TempDir Path scratch) throws IOException {
        assertKept("job-keys.txt", Offering.jobKeys(scratch));
    }

    @Test
    void noInputColumnIsGone() throws IOException {
        assertKept("input-columns.txt", Offering.inputColumns());
    }

    @Test
    void noOutputColumnIsGoneOrOfAnotherType(@TempDir Path scratch) throws IOException, SQLException {
        assertKept("output-columns.txt", Offering.outputColumns(scratch));
    }

    @Test
    void noPublicTypeOrMemberIsGone() throws IOException, NoSuchMethodException {
        assertKept("java.txt", Offering.java());
    }

    /** A column has no second name, but any heading may be spelled in these ways. */
    @Test
    void noSpellingOfAHeadingIsGone(@TempDir Path folder) throws IOException, SQLException {
        List<String> headings = List.of(
                "cash_interest_rate=0.02",
                "Cash Interest Rate=0.02",
                "cashInterestRate=0.02",
                "CASH-INTEREST-RATE=0.02",
                "Our rate=0.02",
                "cash_interest_rate (%)=2",
                "cash_interest_rate [%]=2",
                "cash_interest_rate (in %)=2",
                "cash_interest_rate (% p.a.)=2",
                "cash_interest_rate [% p.a.]=2",
                "cash_interest_rate % p.a.=2",
                "cash_interest_rate (v %)=2",
                "cash_interest_rate (percent)=2",
                "cash_interest_rate in %=2",
                "cash_interest_rate v %=2",
                "cash_interest_rate%=2",
                "cash_interest_rate_pct=2",
                "cash_interest_rate_percent=2",
                "cash_interest_rate (bp)=200",
                "cash_interest_rate (bps)=200",
                "cash_interest_rate [bp]=200",
                "cash_interest_rate [bps]=200",
                "cash_interest_rate bp=200",
                "cash_interest_rate bps=200",
                "cash_interest_rate_bp=200",
                "cash_interest_rate_bps=200");
        StringBuilder collateral = new StringBuilder("agreement_id,holder,asset,quantity\n");
        for (int at = 0; at < headings.size(); at++) {
            Files.writeString(
                    folder.resolve("agreements-" + at + ".csv"),
                    "agreement_id,base_currency," + headings.get(at).replace("=", "\nA" + at + ",EUR,") + "\n");
            collateral.append("A").append(at).append(",US,EUR,3600000\n");
        }
        Files.writeString(folder.resolve("collateral.csv"), collateral);
        Files.writeString(folder.resolve("trades.csv"), "trade_id,agreement_id,product\nT,A0,OTHER\n");
        Files.writeString(folder.resolve("quotations.csv"), "trade_id,currency,bid,offer\nT,EUR,1,1\n");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                """
                valuation-date: 2026-04-09
                columns: {Our rate: cash_interest_rate}
                inputs:
                  agreements: agreements-*.csv
                  trades: trades.csv
                  quotations: quotations.csv
                  collateral: collateral.csv
                """);

        Outcome.succeeding("run", job);

        // 3,600,000 at 2% for 8 days of 360.
        assertThat(DuckDb.query("SELECT interest::INT FROM '" + folder + "/out/2026-04-09/collateral/*.parquet'"))
                .isEqualTo(Collections.nCopies(headings.size(), "1600"));
    }

    private static void assertKept(String list, Set<String> offered) throws IOException {
        try (InputStream in = requireNonNull(OfferingTest.class.getResourceAsStream(list), list)) {
            List<String> released = new String(in.readAllBytes(), UTF_8).lines().toList();

            assertThat(released).isNotEmpty();
            assertThat(released.stream().filter(item -> !offered.contains(item)))
                    .as("released in %s, and gone", list)
                    .isEmpty();
        }
    }
}
