package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.DATE;
import static io.margrave.input.market.MarketColumns.INDEX;
import static io.margrave.input.market.MarketColumns.TRADE_ID;

import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import io.margrave.market.Fixings;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What befalls a Price Source: {@code disruptions}, {@code successors} and {@code settled-corrections}. */
final class RateEventTables {
    private static final Column AGENT_RATE = Column.of("agent_rate");
    private static final Column FROM_DATE = Column.of("from_date");
    private static final Column SUCCESSOR = Column.of("successor");
    private static final Column SPREAD = Column.of("spread");
    private static final Column PAYMENT_DATE = Column.of("payment_date");

    static final Schema DISRUPTIONS =
            Schema.of("disruptions").required(INDEX, DATE).optional(AGENT_RATE);
    static final Schema SUCCESSORS =
            Schema.of("successors").required(INDEX, FROM_DATE, SUCCESSOR).optional(SPREAD);
    static final Schema SETTLED_CORRECTIONS = Schema.of("settled-corrections").required(TRADE_ID, PAYMENT_DATE);

    private record Key(RateIndex index, LocalDate date) {}

    private record Successor(RateIndex index, BigDecimal spread) {}

    private RateEventTables() {}

    /** IR 4(8). */
    static void readDisruptions(Loading loading, Indices indices, Fixings fixings) {
        Distinct<Key, BigDecimal> agentRates = new Distinct<>("the same index and date");
        loading.read(InputKind.DISRUPTIONS, DISRUPTIONS, row -> {
            Key key = new Key(MarketColumns.index(row, INDEX, indices), row.date(DATE));
            BigDecimal agentRate = row.has(AGENT_RATE) ? Distinct.plain(row.rate(AGENT_RATE)) : null;
            if (agentRate != null) {
                agentRates.put(key, agentRate, row);
            }
            fixings.disrupt(key.index(), key.date(), agentRate);
        });
    }

    /** IR 4(9). */
    static void readSuccessors(Loading loading, Indices indices, Fixings fixings) {
        Distinct<Key, Successor> successors = new Distinct<>("the same index and from_date");
        loading.read(InputKind.SUCCESSORS, SUCCESSORS, row -> {
            Key key = new Key(MarketColumns.index(row, INDEX, indices), row.date(FROM_DATE));
            BigDecimal spread = row.has(SPREAD) ? Distinct.plain(row.rate(SPREAD)) : BigDecimal.ZERO;
            Successor successor = new Successor(MarketColumns.index(row, SUCCESSOR, indices), spread);
            if (successors.put(key, successor, row)) {
                fixings.succeed(key.index(), key.date(), successor.index(), spread);
            }
        });
    }

    /** IR 4(10). */
    static List<Market.SettledCorrection> readSettledCorrections(Loading loading) {
        List<Market.SettledCorrection> settled = new ArrayList<>();
        loading.read(
                InputKind.SETTLED_CORRECTIONS,
                SETTLED_CORRECTIONS,
                row -> settled.add(new Market.SettledCorrection(row.text(TRADE_ID), row.date(PAYMENT_DATE))));
        return settled;
    }
}
