package io.margrave.collateral;

import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.collateral.LedgerEntry.Cause;
import io.margrave.margin.Agreement;
import io.margrave.margin.Asset;
import io.margrave.margin.Instruction;
import io.margrave.margin.Settlement;
import io.margrave.margin.UnitValue;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Books one row that is MET to the instructions that it names. */
record Settling(Settlement row, LedgerCall call, MarginAccounts positions, Agreement agreement, Market market) {
    void book(List<Instruction> named) {
        Settlement.Transfer came = row.transfer();
        List<Instruction> legs = named.stream()
                .filter(leg -> came.provider() == null || leg.provider() == came.provider())
                .toList();
        if (legs.isEmpty()) {
            throw refusal(
                    "provider",
                    "Nothing of it is still to come from that party. If Margin moved all the same, clear call_date and instruction_id, and give provider, asset and quantity.");
        }
        if (came.quantity() != null) {
            book(came.quantity(), legs);
            return;
        }
        List<Instruction> whole = legs.stream()
                .filter(leg -> came.asset() == null || leg.asset().equals(came.asset()))
                .toList();
        if (whole.isEmpty()) {
            throw refusal("quantity", came.asset() + " is not what was instructed. Say how much of it came.");
        }
        whole.forEach(leg -> settle(leg, leg.quantity()));
    }

    /** [reading] It goes to the instructions for that asset, Margin before interest. The rest counts by its value. */
    private void book(BigDecimal quantity, List<Instruction> legs) {
        List<Instruction> margin =
                legs.stream().filter(Instruction::movesMargin).toList();
        List<Instruction> main = margin.isEmpty() ? legs : margin;
        Party provider = only(main, Instruction::provider, "provider");
        String asset =
                row.transfer().asset() != null ? row.transfer().asset() : only(main, Instruction::asset, "asset");
        Asset known = Asset.named(asset, market);
        if (known instanceof Asset.Cash && quantity.stripTrailingZeros().scale() > known.quantityDigits()) {
            throw new Refusal(
                    MarginCode.BAD_QUANTITY,
                    "quantity",
                    quantity.toPlainString() + " has more decimals than " + asset + ". Round it.");
        }
        BigDecimal left = quantity;
        for (Instruction leg : legs.stream()
                .sorted(Comparator.comparing(leg -> !leg.movesMargin()))
                .toList()) {
            if (left.signum() > 0 && leg.provider() == provider && leg.asset().equals(asset)) {
                BigDecimal part = left.min(leg.quantity());
                settle(leg, part);
                left = left.subtract(part);
            }
        }
        if (left.signum() == 0) {
            return;
        }
        if (margin.isEmpty()) {
            throw refusal(
                    "quantity",
                    "It is more than, or other than, the interest or coupon that is owed. Give the rest a row of its own, with provider and no call.");
        }
        positions.transfer(
                provider,
                asset,
                left,
                row.date(),
                LedgerEntry.Kind.TRANSFER,
                new Cause(row.instructionId(), row.origin().toString()));
        Set<String> ids = margin.stream().map(Instruction::id).collect(Collectors.toSet());
        call.cover(
                UnitValue.ofNew(known, provider.other(), agreement, market).marginValue(left),
                leg -> ids.contains(leg.id()));
    }

    private void settle(Instruction leg, BigDecimal quantity) {
        positions.settle(
                leg,
                quantity,
                quantity.compareTo(leg.quantity()) == 0,
                row.date(),
                new Cause(leg.id(), row.origin().toString()));
        call.reduce(leg, quantity);
    }

    private <T> T only(List<Instruction> legs, Function<Instruction, T> term, String column) {
        List<T> terms = legs.stream().map(term).distinct().toList();
        if (terms.size() > 1) {
            throw refusal(
                    column,
                    "Its instructions differ in " + column + ": " + terms + ". Give the " + column
                            + ", or the instruction_id.");
        }
        return terms.get(0);
    }

    private Refusal refusal(String column, String message) {
        return new Refusal(
                MarginCode.SETTLEMENT_UNCLEAR,
                column,
                "This row cannot be booked to the call of " + row.callDate() + ". " + message);
    }
}
