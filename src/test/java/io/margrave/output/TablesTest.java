package io.margrave.output;

import static io.margrave.output.SampleDay.DATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each column holds what its name says, as DuckDB reads it. */
class TablesTest {
    @TempDir
    static Path output;

    private static PublishedDay day;

    @BeforeAll
    static void publish() throws IOException {
        SampleDay.publish(new Publication(Location.of(output), DATE));
        day = PublishedDay.find(Location.of(output), DATE).orElseThrow();
    }

    private static List<String> select(String columns, String table) throws SQLException {
        return DuckDb.query("SELECT " + columns + " FROM '" + day.folder() + "/" + table + "/*.parquet'");
    }

    @Test
    void moneyIsExactInCurrenciesOfTwoZeroAndThreeDigits() throws SQLException {
        assertThat(select("base_currency, value", "valuations"))
                .containsExactly("CZK|1234567.890", "JPY|-999999999999999.000", "KWD|999999999999999.999");
        assertThat(day.manifest().total(ValuationsTable.TABLE)).isEqualTo("1234568.889");
    }

    @Test
    void valuations() throws SQLException {
        assertThat(select(
                        "valuation_date, trade_id, agreement_id, group_id, book, product, method, our_liabilities, their_liabilities, outstanding",
                        "valuations"))
                .startsWith("2026-04-09|T1|A1|DERIVATIVES|Rates|OTHER|QUOTATION|1.000|2.000|true");
    }

    @Test
    void cashflows() throws SQLException {
        assertThat(select(
                        "trade_id, agreement_id, leg, kind, period_start, period_end, payment_date, currency, amount, state, discount_factor, present_value",
                        "cashflows"))
                .containsExactly(
                        "T1|A1|PAY|FLOATING|2026-01-12|2026-04-12|2026-04-13|CZK|-500.250|FORECAST|0.75|-375.190",
                        "T1|A1|null|PREMIUM|null|null|2026-04-09|EUR|80.000|KNOWN|null|0.000");
    }

    @Test
    void exposures() throws SQLException {
        assertThat(select(
                        "agreement_id, group_id, counterparty, base_currency, trade_count, reject_count, status, due_date",
                        "exposures"))
                .containsExactly(
                        "A1|DERIVATIVES|Žďárská banka|CZK|1|0|CALL|2026-04-13", "A2|ALL|null|JPY|1|2|HELD|null");
        assertThat(select(
                        "concat_ws(' ', potential_final_settlement_amount, our_liabilities, their_liabilities, amounts_due, margin_balance, pending, overdue, own_net_exposure, their_net_exposure, net_exposure, adjusted_net_exposure, call_amount)",
                        "exposures"))
                .containsExactly("1.000 2.000 3.000 4.000 5.000 6.000 7.000 8.000 9.000 10.000 11.000 12.000", "");
    }

    @Test
    void instructions() throws SQLException {
        assertThat(select(
                        "instruction_id, agreement_id, group_id, provider, holder, action, reason, asset, quantity, base_currency, margin_value, due_date, interest_through",
                        "instructions"))
                .containsExactly(
                        "I-1|A1|DERIVATIVES|THEM|US|INTEREST|MONTH_END|EUR|999999999999999.123456000000|CZK|12.000|2026-04-13|2026-04-30");
    }

    @Test
    void collateral() throws SQLException {
        assertThat(select(
                        "holder, asset, quantity, currency, interest_from, interest, base_currency, market_value, valuation_percentage, margin_value, eligible, special_event, needs_substitution",
                        "collateral"))
                .containsExactly(
                        "US|EUR|1000.500000000000|EUR|2026-04-01|-0.070|CZK|25.000|0.985000000000|24.000|false|false|true");
    }

    @Test
    void corrections() throws SQLException {
        assertThat(select(
                        "trade_id, leg, payment_date, index, fixing_date, published, currency, old_amount, new_amount, difference, interest, notice_due, settled, base_currency, amount_due",
                        "corrections"))
                .containsExactly(
                        "T1|PAY|2026-04-02|CZK-PRIBOR-3M|2025-12-30|2026-04-08|CZK|-400.000|-500.250|-100.250|-0.080|2026-05-09|false|EUR|-4.010");
    }

    @Test
    void curves() throws SQLException {
        assertThat(select("curve, date, round(ln(discount_factor), 12), round(zero_rate, 12)", "curves"))
                .containsExactly("CZK|2028-04-08|-0.08|0.04");
    }

    @Test
    void rejects() throws SQLException {
        assertThat(select("file, line, trade_id, agreement_id, \"column\", code, message", "rejects"))
                .containsExactly(
                        "trades.csv|5|T4|A2|notional|BAD_NUMBER|'x' is no number.",
                        "prices.csv|null|null|null|null|MISSING_PRICE|Add it.");
    }

    @Test
    void recordsComeBackAsTheyWereWritten() throws IOException {
        assertThat(readBack(ExposuresTable.TABLE, ExposuresTable::from)).isEqualTo(SampleDay.EXPOSURES);
        assertThat(readBack(InstructionsTable.TABLE, InstructionsTable::from)).isEqualTo(SampleDay.INSTRUCTIONS);
        assertThat(readBack(RejectsTable.TABLE, RejectsTable::from)).isEqualTo(SampleDay.REJECTS);
    }

    private static <R> List<R> readBack(OutputTable<R> table, Function<StoredRow<R>, R> reader) throws IOException {
        List<R> rows = new ArrayList<>();
        day.read(table, table.columns(), row -> rows.add(reader.apply(row)));
        return rows;
    }
}
