package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.margrave.basics.Currency;
import io.margrave.csa.CreditSupportAnnex;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.output.DuckDb;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.explain.AgreementExplanation;
import io.margrave.report.explain.Inquiry;
import io.margrave.report.explain.TradeExplanation;
import io.margrave.report.explain.TradeWorking;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Names;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people are shown equals what DuckDB reads from the tables, for the sample and for every acceptance book. */
class FiguresTest {
    private static final String ACCEPTANCE = "../shared/acceptance/";

    @TempDir
    Path output;

    private Path day;
    private Inquiry inquiry;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jobs/sample.yaml",
                ACCEPTANCE + "sofr/job.yaml",
                ACCEPTANCE + "swaps/job.yaml",
                ACCEPTANCE + "products/job.yaml",
                ACCEPTANCE + "margin/job.yaml"
            })
    void equalTheTables(Path job) throws Exception {
        assumeTrue(Files.exists(job), "no acceptance books here");
        Desk.Said run = Desk.execute("run", job.toString(), "--output", output.toString());
        assertThat(run.exit()).as(run.err()).isIn(0, 3);
        inquiry = new Inquiry(JobFile.load(job, new Overrides(null, output.toString(), null)));
        day = output.resolve(inquiry.inputs().market().date().toString());
        assertThat(inquiry.standing().asPublished()).isTrue();

        checkReport(Html.of(day.resolve("report.html")));
        checkTrades();
        checkAgreements();
        assertThat(Desk.execute("verify", day.toString()).exit()).isZero();
    }

    private void checkReport(Html report) throws SQLException {
        assertSameRows(
                report.section("groups").rows(),
                """
                SELECT agreement_id, group_id, coalesce(counterparty, ''), base_currency, trade_count,
                  own_net_exposure + margin_balance + pending, margin_balance, pending, adjusted_net_exposure, status,
                  call_amount FROM {exposures} WHERE status <> 'HELD'""");
        assertSameRows(
                report.section("calls").rows().stream()
                        .filter(row -> row.endsWith("|Open"))
                        .toList(),
                """
                SELECT due_date, agreement_id, group_id, coalesce(counterparty, ''),
                  if(status = 'CALL', 'Call', 'Return of Margin'), base_currency,
                  if(call_amount > 0, call_amount::VARCHAR, ''), if(call_amount < 0, (-call_amount)::VARCHAR, ''), 'Open'
                FROM {exposures} WHERE call_amount <> 0""");
        assertSameRows(
                report.section("instructions").rows(),
                """
                SELECT due_date, agreement_id, group_id, provider, action, reason, asset, quantity, base_currency,
                  margin_value, instruction_id FROM {instructions}""");
        assertSameRows(
                report.section("payments").rows().stream()
                        .map(row -> row.substring(0, row.lastIndexOf('|')).replaceFirst("\\|-?([^|]*)$", "|$1"))
                        .toList(),
                """
                SELECT payment_date, currency, count(*), count(*) FILTER (state = 'FORECAST'), sum(greatest(amount, 0)),
                  sum(greatest(-amount, 0)), sum(amount), max(abs(amount)) FROM {cashflows}
                WHERE payment_date - valuation_date BETWEEN 1 AND 7 AND amount <> 0 AND kind <> 'OPTION' GROUP BY ALL""");
    }

    private void checkTrades() throws Exception {
        Map<String, List<String>> payments = byFirstCell(
                "SELECT trade_id, 'Payment on ' || payment_date || ': ' || lower(kind) || ', ' || lower(state),"
                        + " currency || ' ' || amount FROM {cashflows}");
        Map<String, List<String>> values = byFirstCell(
                "SELECT trade_id, 'Value to us (' || method || ')', base_currency || ' ' || value FROM {valuations}");
        assertThat(values).isNotEmpty();
        for (String id : values.keySet()) {
            List<String> value = values.get(id);
            TradeWorking working = new TradeWorking();
            Inquiry.Found found = inquiry.trade(id, false, working);
            Valued valued = (Valued) found.outcome();
            List<String> shown = new ArrayList<>();
            List<Grid> grids = new TradeExplanation(
                            found.row(), inquiry.inputs().market().date(), working)
                    .ofValued(inquiry.agreement(valued.group().agreementId()), valued.group(), valued.valuation());
            for (Grid grid : grids) {
                for (Grid.Row row : grid.rows()) {
                    if (row.cells().get(1).matches("(Payment on|Value to us) .*")) {
                        shown.add(bare(row.cells().get(1) + "|" + row.cells().get(2)));
                    }
                }
            }
            checkPresentValues(grids, valued.valuation());
            List<String> expected = new ArrayList<>(payments.getOrDefault(id, List.of()));
            expected.addAll(value);
            assertThat(shown).as(id).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    /** A reader who adds up the subtotals in the Base Currency arrives at the value. */
    private static void checkPresentValues(List<Grid> grids, Valuation valuation) {
        Currency base = valuation.value().currency();
        BigDecimal sum = grids.stream()
                .filter(grid -> grid.title().equals("Present value"))
                .flatMap(grid -> grid.rows().stream())
                .filter(row -> row.cells().get(1).matches("Sum in " + base + "|In " + base + ", at .*"))
                .map(row -> new BigDecimal(bare(row.cells().get(4))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (valuation.method() == Valuation.Method.MODEL) {
            BigDecimal rounding = new BigDecimal("0.53").movePointLeft(base.minorDigits());
            assertThat(sum)
                    .as(valuation.trade().id())
                    .isCloseTo(valuation.value().toDecimal(), within(rounding));
        }
    }

    private void checkAgreements() throws SQLException, IOException {
        Map<String, List<String>> steps = byFirstCell(
                """
                SELECT agreement_id, 'Adjusted Net Exposure|1(1)', adjusted_net_exposure FROM {exposures} WHERE status <> 'HELD'
                UNION ALL SELECT agreement_id,
                  if(status = 'RETURN_ALL', 'Margin to be returned|2(7)', 'Margin to be transferred|2(2)'), call_amount
                  FROM {exposures} WHERE status <> 'HELD'""");
        Map<String, List<String>> isdaSteps = byFirstCell(
                "SELECT agreement_id, 'To be transferred, net|2', call_amount FROM {exposures} WHERE status <> 'HELD'");
        Map<String, List<String>> items = byFirstCell(
                """
                SELECT agreement_id, trade_id || '|' || product || '|', value FROM {valuations}
                  SEMI JOIN (FROM {exposures} WHERE status <> 'HELD') USING (agreement_id, group_id)
                UNION ALL SELECT agreement_id, asset || '|' || quantity || '|', margin_value FROM {collateral}
                  SEMI JOIN (FROM {exposures} WHERE status <> 'HELD') USING (agreement_id, group_id)
                UNION ALL SELECT agreement_id, instruction_id || '|', margin_value FROM {instructions}""");
        Map<String, List<String>> statuses =
                byFirstCell("SELECT agreement_id, 'Group ' || group_id || ': ' || status FROM {exposures}");
        Map<String, List<String>> calls =
                byFirstCell("SELECT agreement_id, group_id FROM {exposures} WHERE call_amount <> 0");
        for (AgreementDay.WithRejects found : inquiry.agreements(statuses.keySet(), null, TradeValues.LISTED)) {
            String id = found.day().agreement().id();
            List<Grid> grids = AgreementExplanation.of(found);
            assertThat(grids.stream().map(Grid::title).filter(title -> title.startsWith("Group ")))
                    .containsExactlyInAnyOrderElementsOf(statuses.get(id));
            List<List<String>> versions = new ArrayList<>(List.of(grids.stream()
                    .flatMap(grid -> grid.rows().stream())
                    .map(row -> String.join("|", row.cells()))
                    .toList()));
            if (calls.containsKey(id)) {
                versions.add(Html.of(day.resolve(
                                "notices/" + Names.ofNotice(found.day().date(), id)))
                        .rows());
            }
            for (List<String> rows : versions) {
                checkStatement(
                        rows.stream().map(FiguresTest::bare).toList(),
                        found.day().agreement().callRule() instanceof CreditSupportAnnex
                                ? isdaSteps.getOrDefault(id, List.of())
                                : steps.getOrDefault(id, List.of()),
                        items.getOrDefault(id, List.of()));
            }
        }
    }

    /** An item is its name, two bars, and an amount that has to be in the same row. */
    private static void checkStatement(List<String> rows, List<String> steps, List<String> items) {
        assertThat(rows.stream()
                        .filter(row ->
                                row.matches("(Adjusted Net Exposure|Margin to be \\w+|To be transferred, net)\\|.*")))
                .containsExactlyInAnyOrderElementsOf(steps);
        for (String item : items) {
            String[] parts = item.split("\\|\\|", -1);
            assertThat(rows.stream().map(row -> "|" + row + "|"))
                    .as(item)
                    .anyMatch(row -> row.contains("|" + parts[0] + "|") && row.contains("|" + parts[1] + "|"));
        }
    }

    private void assertSameRows(List<String> shown, String sql) throws SQLException {
        assertThat(shown.stream().map(FiguresTest::bare)).containsExactlyInAnyOrderElementsOf(query(sql));
    }

    private Map<String, List<String>> byFirstCell(String sql) throws SQLException {
        return query(sql).stream()
                .collect(Collectors.groupingBy(
                        row -> row.substring(0, row.indexOf('|')),
                        Collectors.mapping(row -> row.substring(row.indexOf('|') + 1), Collectors.toList())));
    }

    private List<String> query(String sql) throws SQLException {
        String tables = sql.replaceAll("\\{(\\w+)}", "'" + day.toString().replace('\\', '/') + "/$1/*.parquet'");
        return DuckDb.query(tables).stream().map(FiguresTest::bare).toList();
    }

    /** Numbers without grouping or trailing zeros. */
    private static String bare(String row) {
        return row.replaceAll("(?<=\\d),(?=\\d{3})", "")
                .replaceAll("(\\.\\d*?)0+(?=\\||$)", "$1")
                .replaceAll("(?<=\\d)\\.(?=\\||$)", "");
    }
}
