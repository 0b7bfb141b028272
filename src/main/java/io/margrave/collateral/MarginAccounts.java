package io.margrave.collateral;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.collateral.LedgerEntry.Cause;
import io.margrave.collateral.LedgerEntry.Kind;
import io.margrave.margin.Agreement;
import io.margrave.margin.Asset;
import io.margrave.margin.CashRate;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding;
import io.margrave.margin.Holding.Change;
import io.margrave.margin.Instruction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The Margin that one group's parties hold, and what today's run books to it. */
final class MarginAccounts {
    private final GroupKey key;
    private final Agreement agreement;
    private final LedgerDay day;
    private final List<MarginAccount> positions = new ArrayList<>();
    private final List<LedgerEntry> bookings = new ArrayList<>();

    MarginAccounts(GroupKey key, Agreement agreement, LedgerDay day) {
        this.key = key;
        this.agreement = agreement;
        this.day = day;
    }

    MarginAccounts copy() {
        MarginAccounts copy = new MarginAccounts(key, agreement, day);
        copy.positions.addAll(positions);
        copy.bookings.addAll(bookings);
        return copy;
    }

    List<MarginAccount> all() {
        return List.copyOf(positions);
    }

    List<LedgerEntry> bookings() {
        return bookings;
    }

    void put(MarginAccount position) {
        positions.removeIf(
                other -> other.holder() == position.holder() && other.asset().equals(position.asset()));
        positions.add(position);
    }

    void remove(MarginAccount position) {
        positions.remove(position);
    }

    private MarginAccount of(Party holder, String asset, LocalDate from) {
        return positions.stream()
                .filter(held -> held.holder() == holder && held.asset().equals(asset))
                .findAny()
                .orElseGet(() -> MarginAccount.empty(key, holder, asset, from));
    }

    /** A row of the opening balance, whose interest is unpaid from {@code since}. */
    void open(Holding row, LocalDate date, LocalDate since) {
        boolean cash = row.asset() instanceof Asset.Cash;
        LocalDate came = cash ? since : date.minusDays(1);
        MarginAccount held = of(row.holder(), row.asset().name(), came).with(new Change(came, row.quantity()));
        if (row.returnedOn() == null) {
            bookings.add(new LedgerEntry(
                    key,
                    date,
                    Kind.OPENING,
                    row.holder(),
                    held.asset(),
                    row.quantity(),
                    new Cause(null, row.origin().toString())));
        } else {
            held = held.with(new Change(
                    row.returnedOn().isAfter(came) ? row.returnedOn() : came,
                    row.quantity().negate()));
        }
        boolean agreed = row.valuationPercentage()
                        .compareTo(agreement.collateralTerms().valuationPercentage(row.asset(), row.holder(), date))
                == 0;
        put(new MarginAccount(
                key,
                row.holder(),
                held.asset(),
                agreed ? null : row.valuationPercentage(),
                held.changes(),
                came.isBefore(held.from()) ? came : held.from(),
                BigDecimal.ZERO,
                null));
    }

    /** MA 2(3): the provider gives back what it holds of the asset, and the other party holds the rest. */
    void transfer(Party provider, String asset, BigDecimal quantity, LocalDate date, Kind kind, Cause cause) {
        BigDecimal returned = quantity.min(of(provider, asset, date).quantity());
        change(provider, asset, returned.negate(), date, kind, cause);
        change(provider.other(), asset, quantity.subtract(returned), date, kind, cause);
    }

    void change(Party holder, String asset, BigDecimal quantity, LocalDate date, Kind kind, Cause cause) {
        if (quantity.signum() == 0) {
            return;
        }
        MarginAccount held = of(holder, asset, date);
        Change change = new Change(date, quantity);
        if (Asset.named(asset, day.market()) instanceof Asset.Cash cash && date.isBefore(held.from())) {
            // Reported late. Days whose interest is already paid are made good with the next payment.
            LocalDate from = held.from();
            held = held.changes().stream().noneMatch(earlier -> earlier.date().isBefore(from))
                    ? held.withInterest(date, BigDecimal.ZERO, held.paidThrough())
                    : held.withInterest(from, interest(cash, List.of(change), date, from), held.paidThrough());
        }
        put(held.with(change));
        bookings.add(new LedgerEntry(key, date, kind, holder, asset, quantity, cause));
    }

    /** Books so much of an instruction; a negative quantity takes it back. {@code last} if nothing of it is left. */
    void settle(Instruction leg, BigDecimal quantity, boolean last, LocalDate date, Cause cause) {
        if (leg.movesMargin()) {
            Party provider =
                    quantity.signum() > 0 ? leg.provider() : leg.provider().other();
            if (provider != leg.holder() && !agreement.callRule().returnsBeforeDelivering()) {
                change(leg.holder(), leg.asset(), quantity.abs(), date, Kind.TRANSFER, cause);
            } else {
                transfer(provider, leg.asset(), quantity.abs(), date, Kind.TRANSFER, cause);
            }
            return;
        }
        BigDecimal toHolder = leg.provider() == leg.holder() ? quantity.negate() : quantity;
        LocalDate through = leg.interestThrough();
        if (through != null) {
            MarginAccount held = of(leg.holder(), leg.asset(), date);
            LocalDate before = held.paidThrough();
            put(held.withInterest(
                    held.from(), toHolder, last && (before == null || before.isBefore(through)) ? through : before));
        }
        bookings.add(new LedgerEntry(
                key,
                date,
                through == null ? Kind.DISTRIBUTION : Kind.INTEREST,
                leg.holder(),
                leg.asset(),
                toHolder,
                cause));
    }

    /** Closes the period that a payment covered. What the payment was over or short stays owed. */
    MarginAccount withPeriodClosed(MarginAccount held, Asset.Cash cash) {
        LocalDate through = held.paidThrough();
        if (through == null || !through.isBefore(day.today())) {
            return held;
        }
        LocalDate next = through.isBefore(held.from()) ? held.from() : through.plusDays(1);
        return held.withInterest(next, interest(cash, held.changes(), held.from(), next), null);
    }

    BigDecimal unpaidInterest(MarginAccount held, Asset.Cash cash) {
        return held.broughtForward().add(interest(cash, held.changes(), held.from(), day.today()));
    }

    private BigDecimal interest(Asset.Cash cash, List<Change> changes, LocalDate from, LocalDate to) {
        return Money.of(cash.currency(), day.interest().on(changes, from, to, rateOn(cash)))
                .toDecimal();
    }

    private CashRate rateOn(Asset.Cash cash) {
        return day.interest().rateOn(cash, agreement.collateralTerms());
    }

    /** Each day of today's month on which the cash was held. Days to come take today's balance and latest fixing. */
    List<InterestDay> month(MarginAccount held, Asset.Cash cash) {
        List<InterestDay> days = new ArrayList<>();
        CashRate rate = rateOn(cash);
        LocalDate first = day.today().withDayOfMonth(1);
        for (LocalDate date : first.datesUntil(first.plusMonths(1)).toList()) {
            BigDecimal balance = held.quantityOn(date);
            if (balance.signum() != 0) {
                Real interest = day.interest().on(held.changes(), date, date.plusDays(1), rate);
                days.add(new InterestDay(
                        key,
                        held.holder(),
                        date,
                        Money.of(cash.currency(), balance),
                        day.interest().rateOf(date, rate),
                        interest.toDecimal(12, RoundingMode.HALF_UP)));
            }
        }
        return days;
    }
}
