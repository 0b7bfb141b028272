package io.margrave.input.table;

import static io.margrave.input.table.Deals.AMOUNT;
import static io.margrave.input.table.Deals.ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutTest extends DealsTestBase {

    /** A made-up publisher: "kód|kurz" under a title. */
    private static final class Rates implements Layout {
        Document seen;

        @Override
        public boolean recognises(Document document) {
            seen = document;
            return document.firstRecords().stream()
                    .anyMatch(line -> line.cells().equals(List.of("kód", "kurz")));
        }

        @Override
        public void read(Document document, RowSink rows) {
            document.forEachRecord(line -> {
                if (line.number() > 2 && line.cells().get(1).equals("?")) {
                    rows.reject(line.number(), Map.of(ID, line.cells().get(0)), new Refusal("NO_RATE", "No rate."));
                } else if (line.number() > 2) {
                    rows.add(
                            line.number(),
                            Map.of(
                                    ID,
                                    line.cells().get(0),
                                    AMOUNT,
                                    line.cells().get(1).replace(',', '.')));
                }
            });
        }
    }

    private final Rates layout = new Rates();

    @Test
    void aLayoutSeesTheFileUnpackedAndDecodedAndItsRowsKeepTheirLines() {
        deals.save(Deals.gzip("9.4.2026 #1\nkód|kurz\nEUR|24,317\n\nUSD|?\n".getBytes(StandardCharsets.UTF_16)));
        Table table = Table.open(deals.input(), Deals.SCHEMA, List.of(layout), deals.warnings);
        List<String> rows = new ArrayList<>();
        for (Split split : table.splits(1)) {
            try (Cursor cursor = table.cursor(split)) {
                Row row = cursor.next();
                rows.add(row.line() + " " + row.peek(ID) + " " + Deals.outcome(row, AMOUNT, Row::decimal));
                assertThat(cursor.next()).isNull();
            }
        }
        assertThat(rows).containsExactly("3 EUR 24.317", "5 USD NO_RATE");
    }

    @Test
    void aLayoutsFileAndRowsAreLimited() {
        for (String rest : List.of("E|1\n".repeat(500_001), " ".repeat(32 << 20))) {
            deals.save("Title\nkód|kurz\n" + "E|1\n".repeat(50) + rest);
            assertThatThrownBy(() -> Table.open(deals.input(), Deals.SCHEMA, List.of(layout), deals.warnings))
                    .hasMessageContaining(rest.isBlank() ? "32 MB" : "500000 rows");
        }
    }

    @Test
    void xmlIsDecodedAsItDeclares() throws IOException {
        String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a>Šťastný</a>";
        deals.save(xml.getBytes(Charset.forName("ISO-8859-2")));
        Problems problems = new Problems();
        Table.read(List.of(deals.input()), Deals.SCHEMA, List.of(layout), problems, deals.warnings, row -> {});
        StringWriter text = new StringWriter();
        try (Reader reader = layout.seen.reader()) {
            reader.transferTo(text);
        }
        assertThat(text).hasToString(xml);
        assertThat(problems.list()).singleElement().asString().contains("XML or JSON, in no layout that is known");
    }
}
