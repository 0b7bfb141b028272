package io.margrave.payment;

import io.margrave.basics.CalculationPeriods;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.payment.Payment.Direction;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A trade's payments, as two numbers each. Most are only discounted, so a {@link Payment} is made when it is asked for. */
@SuppressWarnings("EnumOrdinal") // never stored
public final class PaymentList extends AbstractList<Payment> implements RandomAccess {
    public static final PaymentList NONE = new PaymentList(0);

    // The terms of a payment are four fields of 16 bits: its day, its period's start and end, and a tag.
    private static final int START = 16;
    private static final int END = 32;
    private static final int NO_DAY = 0xFFFF;
    private static final int KIND = 48;
    private static final int STATE = 51;
    private static final int LEG = 52;
    private static final int CURRENCY = 54;

    private static final Kind[] KINDS = Kind.values();
    private static final State[] STATES = State.values();
    private static final @Nullable Direction[] LEGS = {null, Direction.PAY, Direction.RECEIVE};
    private static final Currency[] NO_CURRENCIES = {};

    /** Each payment's terms, and then its amount. */
    private long[] numbers;

    private Currency[] currencies = NO_CURRENCIES;
    private @Nullable Currency firstCurrency;
    private int size;

    PaymentList(int capacity) {
        numbers = new long[2 * capacity];
    }

    public static PaymentList of(List<Payment> payments) {
        PaymentList list = new PaymentList(payments.size());
        payments.forEach(list::append);
        return list;
    }

    void append(Payment payment) {
        long period = slot(payment.periodStart()) << START | slot(payment.periodEnd()) << END;
        Money amount = payment.amount();
        append(
                tag(payment.leg(), payment.kind(), payment.state()) | period | slot(payment.date()),
                amount.currency(),
                amount.minorUnits());
    }

    void append(Direction leg, Kind kind, CalculationPeriods period, Currency currency, long minorUnits, State state) {
        long days = (long) Days.slot(period.start()) << START
                | (long) Days.slot(period.end()) << END
                | Days.slot(period.payment());
        append(tag(leg, kind, state) | days, currency, minorUnits);
    }

    private void append(long terms, Currency currency, long minorUnits) {
        if (2 * size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numbers.length);
        }
        numbers[2 * size] = terms | (currency.equals(firstCurrency) ? 0 : (long) placeOf(currency) << CURRENCY);
        numbers[2 * size++ + 1] = minorUnits;
    }

    private static long tag(@Nullable Direction leg, Kind kind, State state) {
        return (long) kind.ordinal() << KIND
                | (long) state.ordinal() << STATE
                | (leg == null ? 0L : leg.ordinal() + 1L) << LEG;
    }

    private static long slot(@Nullable LocalDate date) {
        return date == null ? NO_DAY : Days.slot(Days.of(date));
    }

    private int placeOf(Currency currency) {
        int place = 0;
        while (place < currencies.length && !currencies[place].equals(currency)) {
            place++;
        }
        if (place == currencies.length) {
            Currency[] more = new Currency[place + 1];
            System.arraycopy(currencies, 0, more, 0, place);
            more[place] = currency;
            currencies = more;
            firstCurrency = more[0];
        }
        return place;
    }

    /** When it is paid, as one of {@link Days}. */
    public int day(int index) {
        return Days.inSlot((int) terms(index) & NO_DAY);
    }

    public Money amount(int index) {
        return new Money(currency(index), minorUnits(index));
    }

    public long minorUnits(int index) {
        return numbers[2 * Objects.checkIndex(index, size) + 1];
    }

    public Currency currency(int index) {
        return currencies[(int) (terms(index) >>> CURRENCY)];
    }

    /** One of {@link Days}, or {@link Days#NONE}. */
    public int periodStart(int index) {
        return dayIn(terms(index) >>> START);
    }

    /** One of {@link Days}, or {@link Days#NONE}. */
    public int periodEnd(int index) {
        return dayIn(terms(index) >>> END);
    }

    public Kind kind(int index) {
        return KINDS[(int) (terms(index) >>> KIND) & 7];
    }

    public @Nullable Direction leg(int index) {
        return LEGS[(int) (terms(index) >>> LEG) & 3];
    }

    public State state(int index) {
        return STATES[(int) (terms(index) >>> STATE) & 1];
    }

    /** The first payment after this one that differs in leg, kind, state or currency; else the size. */
    public int nextUnlike(int index) {
        long tag = terms(index) >>> KIND;
        int next = index + 1;
        while (next < size && numbers[2 * next] >>> KIND == tag) {
            next++;
        }
        return next;
    }

    @Override
    public Payment get(int index) {
        return new Payment(
                leg(index),
                kind(index),
                date(periodStart(index)),
                date(periodEnd(index)),
                Days.date(day(index)),
                amount(index),
                state(index));
    }

    private long terms(int index) {
        return numbers[2 * Objects.checkIndex(index, size)];
    }

    private static int dayIn(long field) {
        int slot = (int) field & NO_DAY;
        return slot == NO_DAY ? Days.NONE : Days.inSlot(slot);
    }

    private static @Nullable LocalDate date(int day) {
        return day == Days.NONE ? null : Days.date(day);
    }

    @Override
    public int size() {
        return size;
    }
}
