package io.margrave.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.valuation.Desk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnknownTermTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pay_factor", "Pay Leg Factor", "PayFactor"})
    void aFilledCellIsRefusedInEveryFormUnlessItsColumnIsIgnored(String heading) {
        List<byte[]> forms = List.of(
                Deals.utf8("deal_id," + heading + "\nD1,2\n"),
                Saved.parquet("SELECT 'D1' AS deal_id, 2 AS \"" + heading + "\"", "COMPRESSION snappy"),
                Saved.workbook(book -> {
                    Worksheet sheet = Saved.sheet(book, "Deals", "deal_id", heading);
                    sheet.value(1, 0, "D1");
                    sheet.value(1, 1, 2);
                }));
        for (byte[] form : forms) {
            Deals deals = new Deals(folder).save(form);

            assertThat(Desk.refusalOf(onlyRow(deals)::requireNoUnknownTerm).column())
                    .isEqualTo(heading);
            onlyRow(deals.withOptions("columns: {" + heading + ": ignore}")).requireNoUnknownTerm();
        }
    }

    private static Row onlyRow(Deals deals) {
        List<Row> rows = new ArrayList<>();
        Table.open(deals.input(), Deals.SCHEMA.reserving("pay"), List.of(), deals.warnings)
                .forEach(rows::add);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }
}
