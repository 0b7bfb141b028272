package io.margrave.input.fpml;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import io.margrave.basics.Convention;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.market.MarketFolder;
import io.margrave.input.table.Row;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads FpML as a run does: through the table, into trades. */
final class Confirmations {
    static final Indices INDICES = new Indices(Calendars.standard());

    private static final TradeDefaults DEFAULTS = new TradeDefaults(
            Calendars.standard().named("CZPR"), Convention.FOLLOWING, 5, NegativeRates.NEGATIVE, null, null);

    private Confirmations() {}

    /** One of the made-up documents beside this class. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Confirmations.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Row> rows(Path folder, String xml, String... options) {
        InputFile file = new MarketFolder(folder)
                .with("trades", xml, options)
                .job()
                .files(InputKind.TRADES)
                .get(0);
        List<Row> rows = new ArrayList<>();
        Table.open(file, TradeColumns.SCHEMA, List.of(new Fpml(INDICES)), new Warnings())
                .forEach(rows::add);
        return rows;
    }

    static Row row(Path folder, String xml, String party) {
        List<Row> rows = rows(folder, xml, "party: '" + party + "'", "agreement: A1");
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    static Trade trade(Row row) {
        Market market =
                Market.builder(MarketFolder.TODAY, INDICES, new Warnings()).build();
        return new TradeRows(market, new Warnings()).read(row, DEFAULTS);
    }
}
