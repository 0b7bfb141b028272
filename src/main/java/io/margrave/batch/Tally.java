package io.margrave.batch;

import io.margrave.basics.Refusal;
import io.margrave.batch.TradeValuer.Outcome;
import io.margrave.batch.TradeValuer.Rejected;
import io.margrave.batch.TradeValuer.Valued;
import io.margrave.batch.checkpoint.PartialSums;
import io.margrave.batch.checkpoint.TradeIds;
import io.margrave.batch.checkpoint.TradeIds.Duplicate;
import io.margrave.batch.checkpoint.TradeIds.Place;
import io.margrave.input.table.cell.Words;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holds;
import java.io.IOException;

/** What is kept of rows once they have streamed past: their ids, their groups' sums, and what their rejects hold. */
final class Tally {
    final TradeIds ids = new TradeIds();
    final PartialSums sums = new PartialSums();
    final Holds holds = new Holds();

    void add(Outcome outcome, int file, long line) throws IOException {
        String id = outcome.tradeId();
        if (id != null) {
            ids.add(id, file, line);
        }
        if (outcome instanceof Valued valued) {
            sums.of(valued.group()).add(valued.valuation());
        } else if (outcome instanceof Rejected rejected) {
            holds.add(rejected.hold());
            GroupKey group = rejected.hold().group();
            if (group != null) {
                sums.of(group).addReject();
            }
        }
    }

    static Refusal refusal(Duplicate duplicate, Inputs inputs) {
        return new Refusal(
                "DUPLICATE_TRADE_ID",
                TradeColumns.TRADE_ID.name(),
                Words.quoted(duplicate.id()) + " is the id of more than one row, first in "
                        + describe(duplicate.first(), inputs) + " and " + describe(duplicate.second(), inputs)
                        + ". Remove the copy, or give each trade its own id.");
    }

    private static String describe(Place place, Inputs inputs) {
        return inputs.trades().get(place.file()).file().name() + " line " + place.line();
    }
}
