package io.margrave.control;

import io.margrave.basics.Days;
import io.margrave.margin.GroupKey;
import java.util.List;

/**
 * What a date keeps of a trade, for the next date to compare.
 *
 * @param value in minor units of the Base Currency
 * @param terms a digest of its row
 * @param lastDay from which it may rightly be absent, as one of {@link Days}
 * @param upcoming its payments of the next {@value #DAYS_AHEAD} days
 * @param since for the baseline of a finding that is not yet approved, the day on which that was raised; else 0
 */
public record TradeRecord(
        String id,
        GroupKey group,
        State state,
        long value,
        int terms,
        TradeShape shape,
        int lastDay,
        List<Due> upcoming,
        int since) {
    public static final int DAYS_AHEAD = 35;
    public static final int NO_END = Integer.MAX_VALUE;
    /** Where an earlier release did not record the last day. */
    public static final int UNKNOWN_END = NO_END - 1;

    /** A stored date holds these by their position, so add to the end. */
    public enum State {
        MODELLED,
        QUOTED,
        RUN_OUT,
        REJECTED,
        /** Of another agreement than the one asked about. Only its agreement is known. */
        PASSED_OVER
    }

    /** A payment to us, in minor units of the Base Currency. */
    public record Due(int day, long amount) {}

    public static TradeRecord unvalued(String id, String agreementId, State state) {
        return new TradeRecord(
                id, new GroupKey(agreementId, ""), state, 0, 0, TradeShape.UNKNOWN, NO_END, List.of(), 0);
    }

    boolean isOutstanding() {
        return state == State.MODELLED || state == State.QUOTED;
    }

    long paidBy(int day) {
        long paid = 0;
        for (Due due : upcoming) {
            paid += due.day <= day ? due.amount : 0;
        }
        return paid;
    }

    TradeRecord asBaseline(int raisedOn) {
        return new TradeRecord(id, group, state, value, terms, shape, lastDay, List.of(), raisedOn);
    }
}
