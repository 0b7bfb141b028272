package io.margrave.engine;

import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;
import io.margrave.basics.code.MarginCode;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.TradeBooking;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Hold;
import io.margrave.market.Market;
import io.margrave.payment.Working;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuation;
import io.margrave.valuation.Valuer;
import org.jspecify.annotations.Nullable;

/** Takes a row of the book to its value or its reject.  */
public final class TradeValuer {

    /** A row that has been read: a trade that is yet to be valued, or else all that will become of it. */
    sealed interface Reading {}

    record Booked(Agreement agreement, Trade trade) implements Reading {}

    /** What became of a row. */
    public sealed interface Outcome extends Reading {
        /** Null if the row has none that can be trusted. */
        @Nullable
        String tradeId();
    }

    /** A row that counts in its group. */
    public record Valued(GroupKey group, Valuation valuation) implements Outcome {
        @Override
        public String tradeId() {
            return valuation.trade().id();
        }
    }

    /** A row that holds the groups to which it may belong. */
    public record Rejected(@Nullable String tradeId, Reject reject, Hold hold) implements Outcome {}

    /** A row that was not asked about. */
    public record PassedOver(@Nullable String tradeId) implements Outcome {}

    private final TradeBooking booking;
    private final TradeRows rows;
    private final Valuer valuer;

    /** Lists the payments that the job asks for. Threads may share it. */
    public TradeValuer(Inputs inputs) {
        this(
                inputs,
                switch (inputs.job().get(JobKeys.CASHFLOWS)) {
                    case NONE -> CashflowScope.NONE;
                    case REMAINING -> CashflowScope.REMAINING;
                    case ALL -> CashflowScope.ALL;
                });
    }

    public TradeValuer(Inputs inputs, CashflowScope scope) {
        this(inputs, scope, inputs.market());
    }

    /** On a market that is shifted from the job's. */
    public TradeValuer(Inputs inputs, CashflowScope scope, Market market) {
        booking = new TradeBooking(inputs.book().agreements(), inputs.warnings());
        rows = new TradeRows(inputs.market(), inputs.warnings());
        valuer = new Valuer(market, scope);
    }

    public Outcome value(Row row, Working working) {
        return value(row, read(row), working);
    }

    Reading read(Row row) {
        try {
            Agreement agreement = booking.agreementOf(row);
            return new Booked(agreement, rows.read(row, agreement.id(), agreement.tradeDefaults()));
        } catch (Refusal refusal) {
            return reject(row, refusal);
        }
    }

    Outcome value(Row row, Reading reading, Working working) {
        if (!(reading instanceof Booked booked)) {
            return (Outcome) reading;
        }
        try {
            return new Valued(
                    booked.agreement.groupOf(booked.trade),
                    valuer.value(booked.trade, booked.agreement.baseCurrency(), working));
        } catch (Refusal refusal) {
            return reject(row, refusal);
        }
    }

    /** For when the market or the agreements failed to load. That would only come up again in every trade. */
    Outcome checkTerms(Row row) {
        try {
            Agreement agreement = booking.agreementOf(row);
            rows.read(row, agreement.id(), agreement.tradeDefaults());
        } catch (Refusal refusal) {
            if (!refusal.code().equals(MarginCode.UNKNOWN_AGREEMENT.name())) {
                return reject(row, refusal);
            }
        }
        return new PassedOver(idOf(row));
    }

    Rejected reject(Row row, Refusal refusal) {
        return new Rejected(idOf(row), booking.reject(row, refusal), booking.holdOf(row));
    }

    /** Null if it is blank or unreadable, or the row's cells may have shifted. */
    public static @Nullable String idOf(Row row) {
        try {
            return row.optional(TradeColumns.TRADE_ID, Row::text);
        } catch (Refusal unreadable) {
            return null;
        }
    }
}
