package io.margrave.output;

import static io.margrave.output.SampleDay.DATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.output.table.CashflowsTable;
import io.margrave.payment.Payment;
import io.margrave.storage.Location;
import io.margrave.valuation.Cashflow;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A trade's cash flows are written in runs, and DuckDB must find each of them whole in its own row. */
class CashflowsTableTest {
    private static final List<Currency> CURRENCIES = List.of(Currency.CZK, Currency.of("JPY"), Currency.of("KWD"));

    private final Random random = new Random(3);

    /** The last fills more than one row group. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "300, 3, 1", "300, 40, 2", "4000, 70, 12"})
    void everyCellIsInItsRow(int trades, int mostPayments, int usualRun, @TempDir Path output) throws Exception {
        List<CashflowsTable.Rows> written = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int number = 0; number < trades; number++) {
            List<Cashflow> cashflows = new ArrayList<>();
            int sort = 0;
            for (int left = 1 + random.nextInt(mostPayments); left > 0; left--) {
                sort = random.nextInt(usualRun) == 0 ? random.nextInt(1000) : sort;
                Cashflow cashflow = cashflow(sort);
                cashflows.add(cashflow);
                expected.add("T" + number + "|A" + number % 7 + "|" + asText(cashflow));
            }
            written.add(new CashflowsTable.Rows(SampleDay.trade("T" + number, "A" + number % 7), cashflows));
        }

        Staging staging = new Publication(Location.of(output), DATE).staging("key");
        Part part = SampleDay.write(staging, CashflowsTable.TABLE, written);

        Location file = staging.day().resolve(part.file().path());
        assertThat(DuckDb.query("SELECT * EXCLUDE (valuation_date) FROM '%s' WHERE valuation_date = '%s'"
                        .formatted(file, DATE)))
                .isEqualTo(expected);
        assertThat(DuckDb.query("SELECT max(row_group_num_rows) <= 131072, max(row_group_id) FROM parquet_metadata('"
                        + file + "')"))
                .containsExactly("true|" + expected.size() / 131_072);
    }

    private Cashflow cashflow(int sort) {
        Currency currency = CURRENCIES.get(sort % 3);
        boolean ofLeg = sort % 5 > 0;
        LocalDate day = DATE.plusDays(random.nextInt(-200, 4000));
        Payment payment = new Payment(
                ofLeg ? pick(Payment.Direction.values(), sort) : null,
                pick(Payment.Kind.values(), sort / 6),
                ofLeg ? day.minusDays(92) : null,
                ofLeg ? day.minusDays(2) : null,
                day,
                new Money(currency, random.nextInt()),
                Payment.State.of(sort < 400));
        return day.isAfter(DATE)
                ? new Cashflow(payment, random.nextInt(1, 64) / 64.0, new Money(currency, random.nextInt()), false)
                : new Cashflow(payment, 1, Money.zero(currency), true);
    }

    private static <T> T pick(T[] choices, int number) {
        return choices[number % choices.length];
    }

    private static String asText(Cashflow cashflow) {
        Payment payment = cashflow.payment();
        return Stream.of(
                        payment.leg(),
                        payment.kind(),
                        payment.periodStart(),
                        payment.periodEnd(),
                        payment.date(),
                        payment.amount().currency(),
                        payment.amount().toDecimal().setScale(3),
                        payment.state(),
                        cashflow.made() ? null : cashflow.discountFactor(),
                        cashflow.presentValue().toDecimal().setScale(3))
                .map(String::valueOf)
                .collect(Collectors.joining("|"));
    }
}
