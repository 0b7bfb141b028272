package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.collateral.CarriedCall;
import io.margrave.collateral.CarriedState;
import io.margrave.collateral.CarriedState.LedgerState;
import io.margrave.collateral.MarginAccount;
import io.margrave.collateral.OwedCoupon;
import io.margrave.collateral.SettlementJournal;
import io.margrave.collateral.SettlementJournal.Entry;
import io.margrave.margin.Distribution;
import io.margrave.margin.EarlierCall;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding;
import io.margrave.margin.Instruction;
import io.margrave.margin.Origin;
import io.margrave.margin.Settlement;
import io.margrave.margin.Status;
import io.margrave.output.table.CarriedTable.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A {@link CarriedState} as rows of {@code carried}. Later releases must read it, so a field is only ever added last. */
public final class CarriedFormat {
    private final List<Line> lines = new ArrayList<>();

    private CarriedFormat() {}

    public static List<Line> write(CarriedState state) {
        CarriedFormat out = new CarriedFormat();
        out.line("STATE", new FieldList().add(state.forgottenThrough()));
        state.calls().forEach(call -> out.line("CALL", fieldsOf(call)));
        state.journal().forEach(entry -> out.line("SETTLEMENT", fieldsOf(entry)));
        LedgerState ledger = state.ledger();
        if (ledger != null) {
            out.line("LEDGER", new FieldList().add(ledger.from(), ledger.openingDigest(), ledger.couponsSince()));
            for (MarginAccount held : ledger.positions()) {
                out.line(
                        "POSITION",
                        new FieldList()
                                .add(held.key(), held.holder(), held.asset(), held.valuationPercentage())
                                .addAll(
                                        held.changes(),
                                        (fields, change) -> fields.add(change.date(), change.quantity()))
                                .add(held.from(), held.broughtForward(), held.paidThrough()));
            }
            for (OwedCoupon owed : ledger.coupons()) {
                Distribution coupon = owed.distribution();
                out.line("COUPON", new FieldList().add(owed.key(), coupon.owedTo(), coupon.amount(), coupon.date()));
            }
            ledger.couponsHeldUp().forEach((key, since) -> out.line("HELD_UP", new FieldList().add(key, since)));
        }
        return out.lines;
    }

    private void line(String kind, FieldList fields) {
        lines.add(new Line(lines.size(), kind, fields.toString()));
    }

    public static CarriedState read(List<Line> stored) {
        CarriedFormat in = new CarriedFormat();
        stored.stream().sorted(Comparator.comparing(Line::position)).forEach(in.lines::add);
        Map<GroupKey, LocalDate> heldUp = new TreeMap<>();
        in.all("HELD_UP").forEach(fields -> heldUp.put(fields.key(), fields.date()));
        LedgerState ledger = in.all("LEDGER")
                .findAny()
                .map(fields -> new LedgerState(
                        fields.date(),
                        fields.text(),
                        in.all("POSITION").map(CarriedFormat::position).toList(),
                        in.all("COUPON").map(CarriedFormat::coupon).toList(),
                        fields.date(),
                        heldUp))
                .orElse(null);
        return new CarriedState(
                in.all("CALL").map(CarriedFormat::call).toList(),
                in.all("SETTLEMENT").map(CarriedFormat::entry).toList(),
                in.all("STATE").findAny().orElseThrow().optional(LocalDate::parse),
                ledger);
    }

    private Stream<FieldList> all(String kind) {
        return lines.stream().filter(line -> line.kind().equals(kind)).map(line -> FieldList.parse(line.fields()));
    }

    private static MarginAccount position(FieldList in) {
        return new MarginAccount(
                in.key(),
                in.party(),
                in.text(),
                in.optional(BigDecimal::new),
                in.list(change -> new Holding.Change(change.date(), change.decimal())),
                in.date(),
                in.decimal(),
                in.optional(LocalDate::parse));
    }

    private static OwedCoupon coupon(FieldList in) {
        return new OwedCoupon(in.key(), new Distribution(in.party(), FieldList.money(in.text()), in.date()));
    }

    /** Of the figures, a later date asks only what was pending and what they had calculated. */
    private static FieldList fieldsOf(CarriedCall carried) {
        Exposure exposure = carried.call().exposure();
        Exposure.Figures figures = exposure.figures();
        return new FieldList()
                .add(
                        exposure.key(),
                        carried.call().date(),
                        exposure.baseCurrency().code(),
                        figures == null ? null : figures.pending(),
                        figures == null ? null : figures.theirNetExposure())
                .add(exposure.status(), exposure.callAmount(), exposure.dueDate())
                .addAll(carried.call().instructions(), CarriedFormat::add)
                .addAll(carried.assumed(), CarriedFormat::add)
                .addAll(carried.reported(), (fields, id) -> fields.add(id))
                .add(carried.exchangeBegun(), carried.lastNews());
    }

    private static CarriedCall call(FieldList in) {
        GroupKey key = in.key();
        LocalDate date = in.date();
        Money zero = Money.zero(Currency.of(in.text()));
        Money pending = in.optional(FieldList::money);
        Money theirs = in.optional(FieldList::money);
        Exposure.Figures figures = pending == null
                ? null
                : new Exposure.Figures(zero, zero, zero, zero, zero, pending, zero, zero, theirs, zero, zero);
        Exposure exposure = new Exposure(
                key,
                null,
                zero.currency(),
                0,
                0,
                Status.valueOf(in.text()),
                figures,
                in.optional(FieldList::money),
                in.optional(LocalDate::parse));
        return new CarriedCall(
                new EarlierCall(date, exposure, in.list(leg -> leg(leg, key))),
                in.list(leg -> leg(leg, key)),
                in.list(FieldList::text),
                in.flag(),
                in.date());
    }

    private static void add(FieldList out, Instruction leg) {
        out.add(
                leg.id(),
                leg.provider(),
                leg.holder(),
                leg.action(),
                leg.reason(),
                leg.asset(),
                leg.quantity(),
                leg.marginValue(),
                leg.dueDate(),
                leg.interestThrough());
    }

    private static Instruction leg(FieldList in, GroupKey key) {
        return new Instruction(
                in.text(),
                key,
                in.party(),
                in.party(),
                Instruction.Action.valueOf(in.text()),
                Instruction.Reason.valueOf(in.text()),
                in.text(),
                in.decimal(),
                FieldList.money(in.text()),
                in.date(),
                in.optional(LocalDate::parse));
    }

    private static FieldList fieldsOf(Entry entry) {
        Settlement row = entry.row();
        Settlement.Transfer came = row.transfer();
        return new FieldList()
                .add(
                        row.agreementId(),
                        row.group(),
                        row.callDate(),
                        row.instructionId(),
                        row.outcome(),
                        row.date(),
                        row.settledSoFar())
                .add(
                        row.origin().file(),
                        row.origin().line(),
                        came.provider(),
                        came.asset(),
                        came.quantity(),
                        came.outsideAnyCall(),
                        came.reference())
                .add(entry.stage(), entry.since(), entry.listed());
    }

    private static Entry entry(FieldList in) {
        Settlement row = new Settlement(
                in.text(),
                in.optional(String::valueOf),
                in.date(),
                in.optional(String::valueOf),
                Settlement.Outcome.valueOf(in.text()),
                in.date(),
                in.optional(FieldList::money),
                new Origin(in.text(), Long.parseLong(in.text())),
                new Settlement.Transfer(
                        in.optional(Party::valueOf),
                        in.optional(String::valueOf),
                        in.optional(BigDecimal::new),
                        in.flag(),
                        in.optional(String::valueOf)));
        return new Entry(row, SettlementJournal.Stage.valueOf(in.text()), in.date(), in.flag());
    }
}
