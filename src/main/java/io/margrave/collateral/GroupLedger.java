package io.margrave.collateral;

import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.collateral.LedgerEntry.Cause;
import io.margrave.collateral.LedgerEntry.Kind;
import io.margrave.margin.Agreement;
import io.margrave.margin.Asset;
import io.margrave.margin.Distribution;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding;
import io.margrave.margin.Instruction;
import io.margrave.margin.Settlement;
import io.margrave.margin.Settlement.Outcome;
import io.margrave.market.Coupon;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One group's holdings and open calls, on their way from the previous date to today. */
final class GroupLedger {
    private final GroupKey key;
    private final Agreement agreement;
    private final LedgerDay day;
    final MarginAccounts positions;
    final List<LedgerCall> calls = new ArrayList<>();
    final List<Distribution> coupons = new ArrayList<>();
    final List<Dispute> disputes = new ArrayList<>();
    final List<InterestDay> interestStatement = new ArrayList<>();

    /** Interest that was paid before the ledger began. */
    private final List<Instruction> paidBefore = new ArrayList<>();

    GroupLedger(GroupKey key, Agreement agreement, LedgerDay day, MarginAccounts positions) {
        this.key = key;
        this.agreement = agreement;
        this.day = day;
        this.positions = positions;
    }

    /** To book to, so that a row that is refused halfway leaves no trace. */
    GroupLedger copy() {
        GroupLedger copy = new GroupLedger(key, agreement, day, positions.copy());
        calls.forEach(call -> copy.calls.add(new LedgerCall(call.carried())));
        copy.coupons.addAll(coupons);
        copy.disputes.addAll(disputes);
        copy.paidBefore.addAll(paidBefore);
        return copy;
    }

    @Nullable
    LedgerCall callOf(Settlement row) {
        String id = row.instructionId();
        return calls.stream()
                .filter(call -> call.date().equals(row.callDate()) && (id == null || call.has(id)))
                .findAny()
                .orElse(null);
    }

    void open(Holding row) {
        LocalDate since = row.interestFrom();
        if (since == null) {
            since = day.from().withDayOfMonth(1);
            for (Instruction paid : paidBefore) {
                LocalDate through = paid.interestThrough();
                if (through != null
                        && paid.holder() == row.holder()
                        && paid.asset().equals(row.asset().name())
                        && !through.isBefore(since)) {
                    since = through.plusDays(1);
                }
            }
        }
        positions.open(row, day.from(), since);
    }

    void bookOutsideAnyCall(Settlement row) {
        Settlement.Transfer came = row.transfer();
        positions.transfer(
                Objects.requireNonNull(came.provider()),
                Objects.requireNonNull(came.asset()),
                Objects.requireNonNull(came.quantity()),
                row.date(),
                Kind.TRANSFER,
                new Cause(null, row.origin().toString()));
    }

    /** A row dated before the ledger began closes its call, but what it moved is in the opening balance. */
    void book(Settlement row) {
        LedgerCall call = Objects.requireNonNull(callOf(row));
        List<Instruction> legs = call.namedBy(row, positions, day.today());
        boolean before = row.date().isBefore(day.from());
        if (legs.isEmpty() && row.transfer().quantity() == null) {
            if (!before) {
                day.warnings()
                        .add(
                                MarginCode.SETTLEMENT_UNMATCHED,
                                row.origin() + " has no effect: what it names is already settled or cancelled.");
            }
        } else if (row.settledSoFar() != null) {
            bookByValue(row.settledSoFar(), call, before);
        } else if (row.outcome() == Outcome.MET) {
            new Settling(row, call, before ? positions.copy() : positions, agreement, day.market()).book(legs);
            legs.stream().filter(leg -> before).forEach(paidBefore::add);
        } else if (row.outcome() == Outcome.CANCELLED) {
            legs.forEach(call::drop);
        } else if (row.outcome() == Outcome.DISPUTED) {
            Money pending = call.outstanding();
            legs.stream().filter(Instruction::countsTowardsCall).forEach(call::drop);
            Dispute.ofCall(key, pending.minus(call.outstanding()), row.date()).ifPresent(disputes::add);
        }
    }

    private static void bookByValue(Money soFar, LedgerCall call, boolean beforeTheLedger) {
        if (!beforeTheLedger) {
            throw new Refusal(
                    MarginCode.SETTLEMENT_UNCLEAR,
                    "settled_so_far",
                    "The ledger needs to know what came. Clear this cell, and give the quantity of this transfer alone.");
        }
        call.coverUpTo(soFar);
    }

    void assumeSettled() {
        for (LedgerCall call : calls) {
            for (Instruction leg : call.dueUnreported(day.today())) {
                if (!leg.dueDate().isBefore(day.from())) {
                    positions.settle(leg, leg.quantity(), true, leg.dueDate(), new Cause(leg.id(), "assumed"));
                    call.assume(leg, day.today());
                }
            }
        }
    }

    /** Books the coupons that have gone ex since they were last looked for, and turns matured bonds into cash. */
    void bookCouponsAndRedemptions() {
        for (MarginAccount held : positions.all()) {
            if (!isGone(held) && Asset.named(held.asset(), day.market()) instanceof Asset.Securities securities) {
                Security bond = securities.security();
                bookCoupons(held, bond);
                positions.put(held.withInterest(day.today(), BigDecimal.ZERO, null));
                LocalDate maturity = maturityOf(bond.id());
                if (maturity != null) {
                    Cause cause = new Cause(null, bond.id() + " matured");
                    LocalDate date = maturity.isBefore(day.from()) ? day.from() : maturity;
                    positions.change(held.holder(), bond.id(), held.quantity().negate(), date, Kind.REDEMPTION, cause);
                    positions.transfer(
                            held.holder().other(),
                            bond.currency().code(),
                            Money.of(bond.currency(), held.quantity()).toDecimal(),
                            date,
                            Kind.REDEMPTION,
                            cause);
                }
            }
        }
        for (LedgerCall call : calls) {
            for (Instruction leg : call.open()) {
                if (maturityOf(leg.asset()) != null) {
                    call.replace(
                            leg.asset(),
                            day.market()
                                    .securities()
                                    .named(leg.asset())
                                    .currency()
                                    .code());
                }
            }
        }
    }

    /** Nothing is held or has moved today, so a security need not be listed any more. */
    private boolean isGone(MarginAccount held) {
        return held.quantity().signum() == 0 && transfersOf(held).isEmpty();
    }

    /** Null unless it is a bond that has matured. */
    private @Nullable LocalDate maturityOf(String asset) {
        return day.market()
                .securities()
                .find(asset)
                .filter(security -> security.kind() == Security.Kind.BOND)
                .map(Security::maturityDate)
                .filter(date -> !date.isAfter(day.today()))
                .orElse(null);
    }

    private List<LedgerEntry> transfersOf(MarginAccount held) {
        return positions.bookings().stream()
                .filter(booked -> booked.kind() == Kind.TRANSFER
                        && booked.holder() == held.holder()
                        && booked.asset().equals(held.asset()))
                .toList();
    }

    /** A coupon goes to whoever held the bond on the eve of its ex-date. A late transfer corrects one already booked. */
    private void bookCoupons(MarginAccount held, Security bond) {
        List<LedgerEntry> transfers = transfersOf(held);
        LocalDate since =
                transfers.stream().map(LedgerEntry::date).reduce(held.from(), (a, b) -> a.isBefore(b) ? a : b);
        for (Coupon.Due coupon : Coupons.after(since, bond, day.warnings())) {
            if (coupon.exDate().isAfter(day.today())) {
                break;
            }
            boolean booked =
                    !coupon.exDate().isAfter(held.from()) && !held.from().isBefore(day.from());
            BigDecimal nominal = booked ? BigDecimal.ZERO : held.quantity();
            for (LedgerEntry transfer : transfers) {
                if (transfer.date().isBefore(coupon.exDate()) == booked) {
                    nominal = booked ? nominal.add(transfer.quantity()) : nominal.subtract(transfer.quantity());
                }
            }
            Distribution owed = Coupons.on(nominal, held.holder(), bond, coupon);
            if (!owed.amount().isZero()) {
                coupons.add(owed);
            }
        }
    }

    /** Brings interest up to date, and gives the holdings to be valued. It drops what no later date needs. */
    List<Holding> close() {
        List<Holding> holdings = new ArrayList<>();
        LocalDate month = day.today().withDayOfMonth(1);
        boolean monthEnd = agreement.valuationDates().lastOfMonthIs(day.today(), agreement.calendar());
        for (MarginAccount stored : positions.all()) {
            boolean empty = stored.quantity().signum() == 0;
            Asset asset = empty && !isCurrency(stored.asset()) ? null : Asset.named(stored.asset(), day.market());
            MarginAccount held = stored.summedBefore(day.today());
            boolean owed = !empty;
            if (asset instanceof Asset.Cash cash) {
                held = positions.withPeriodClosed(stored, cash);
                held = held.summedBefore(held.from().isBefore(month) ? held.from() : month);
                owed |= positions.unpaidInterest(held, cash).signum() != 0;
                interestStatement.addAll(monthEnd ? positions.month(held, cash) : List.of());
            }
            positions.put(held);
            if (asset != null && owed) {
                holdings.add(holding(held, asset));
            } else if (asset == null
                    || held.changes().stream().allMatch(change -> change.date().isBefore(month))) {
                positions.remove(held);
            }
        }
        calls.removeIf(call -> !call.isWorthKeeping(day.today()));
        return holdings;
    }

    private boolean isCurrency(String asset) {
        try {
            return Asset.named(asset, day.market()) instanceof Asset.Cash;
        } catch (Refusal delisted) {
            return false;
        }
    }

    /** As they stand, for a group that is held because its interest cannot be worked out. */
    List<Holding> holdingsAsTheyStand() {
        return positions.all().stream()
                .filter(held -> held.quantity().signum() != 0)
                .filter(held -> isCurrency(held.asset())
                        || day.market().securities().find(held.asset()).isPresent())
                .map(held -> holding(held, Asset.named(held.asset(), day.market())))
                .toList();
    }

    private Holding holding(MarginAccount held, Asset asset) {
        BigDecimal percentage = Objects.requireNonNullElse(
                held.valuationPercentage(),
                agreement.collateralTerms().valuationPercentage(asset, held.holder(), day.today()));
        boolean cash = asset instanceof Asset.Cash;
        return new Holding(
                held.holder(),
                asset,
                held.quantity(),
                percentage,
                cash ? held.from() : null,
                null,
                MarginLedger.ORIGIN,
                cash ? new Holding.Balances(held.changes(), held.broughtForward()) : null);
    }
}
