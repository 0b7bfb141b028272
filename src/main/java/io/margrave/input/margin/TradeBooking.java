package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.AGREEMENT_ID;
import static io.margrave.input.margin.MarginTables.GROUP;
import static io.margrave.input.margin.MarginTables.PRODUCT;
import static io.margrave.input.margin.MarginTables.TRADE_ID;

import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;
import io.margrave.basics.Warnings;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Grouping;
import io.margrave.margin.Hold;
import io.margrave.trade.ProductType;
import io.margrave.trade.ProductType.Family;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the agreement of a {@code trades} row and, if the row is rejected, what it holds. Threads may share it. */
public final class TradeBooking {
    private final AgreementFinder finder;

    public TradeBooking(Agreements agreements, Warnings warnings) {
        finder = new AgreementFinder(agreements, warnings);
    }

    /** Refuses a row whose agreement is blank or unknown. */
    public Agreement agreementOf(Row row) {
        return finder.agreementOf(row);
    }

    public Reject reject(Row row, Refusal refusal) {
        return new Reject(row.problem(refusal), row.peek(TRADE_ID), row.peek(AGREEMENT_ID));
    }

    /** Never refuses. */
    public Hold holdOf(Row row) {
        return finder.holdOf(row, agreement -> holdWithin(agreement, row));
    }

    /** [reading] A row whose group is in doubt holds all the groups of its agreement. */
    private static Hold holdWithin(Agreement agreement, Row row) {
        Grouping grouping = agreement.grouping();
        Family family = familyOf(row);
        String group = row.isBroken()
                ? grouping.ofTrade(null, null, null)
                : grouping.ofTrade(row.peek(TRADE_ID), family, row.peek(GROUP));
        if (group != null) {
            return Hold.of(new GroupKey(agreement.id(), group));
        }
        // Where there is a likeliest group it is made to exist, so that the agreement shows as HELD even if this is
        // its only trade.
        String likeliest = grouping.ofTrade(null, family != null ? family : Family.DERIVATIVES, null);
        return new Hold(
                likeliest == null ? null : new GroupKey(agreement.id(), likeliest), List.of(agreement.id()), false);
    }

    private static @Nullable Family familyOf(Row row) {
        try {
            return row.keyword(PRODUCT, ProductType.class).family();
        } catch (Refusal unreadable) {
            return null;
        }
    }
}
