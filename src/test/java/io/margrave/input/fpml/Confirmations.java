package io.margrave.input.fpml;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import io.margrave.basics.Warnings;
import io.margrave.input.market.MarketFolder;
import io.margrave.input.table.Row;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.trade.Trade;
import java.nio.file.Path;
import java.util.List;

/** Reads FpML as a run does: through the table, into trades. */
final class Confirmations {
    private static final Market MARKET = Market.builder(
                    MarketFolder.TODAY, new Indices(Calendars.standard()), new Warnings())
            .build();

    private Confirmations() {}

    /** One of the made-up documents beside this class. */
    static String resource(String name) {
        return MarketFolder.resource("fpml/" + name + ".xml");
    }

    static List<Row> rows(Path folder, String xml, String party) {
        return rows(folder, xml, party, new Warnings());
    }

    static List<Row> rows(Path folder, String xml, String party, Warnings warnings) {
        return new MarketFolder(folder)
                .with("trades", xml, "party: '" + party + "'", "agreement: A1")
                .tradeRows(new Fpml(MARKET.indices(), warnings));
    }

    static Row row(Path folder, String xml, String party) {
        List<Row> rows = rows(folder, xml, party);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    static Trade trade(Row row) {
        return MarketFolder.trade(row, MARKET);
    }
}
