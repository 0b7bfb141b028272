package io.margrave.collateral;

import io.margrave.margin.EarlierCall;
import io.margrave.margin.Instruction;
import java.time.LocalDate;
import java.util.List;

/**
 * A call that one date hands to the next. Without the ledger it stays as published, and its settlements go with it.
 * The ledger keeps in {@code call} only what is still to come.
 *
 * @param assumed what {@code assume-settled} has booked, which a row may yet contradict
 * @param reported the ids of instructions that a row has named, which are never assumed
 * @param exchangeBegun whether a part of a substitution is met
 * @param lastNews the date of the latest run that changed it
 */
public record CarriedCall(
        EarlierCall call, List<Instruction> assumed, List<String> reported, boolean exchangeBegun, LocalDate lastNews) {
    public static CarriedCall of(EarlierCall call) {
        return new CarriedCall(call, List.of(), List.of(), false, call.date());
    }
}
