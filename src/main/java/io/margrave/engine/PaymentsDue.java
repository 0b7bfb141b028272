package io.margrave.engine;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.engine.spill.Spill;
import io.margrave.payment.Payment;
import io.margrave.payment.PaymentList;
import io.margrave.valuation.Valuation;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * The listed payments of the next days, by date and currency. They are gathered while the trades are valued, since
 * {@code cashflows} is too large to read again. Not thread-safe: keep one for each partition, and merge them.
 */
public final class PaymentsDue {
    public static final int DAYS = 7;

    /**
     * The payments of one date in one currency.
     *
     * @param forecast how many of them are not yet fixed
     * @param toThem positive
     * @param largest positive when we receive it
     */
    public record Line(
            LocalDate date,
            long payments,
            long forecast,
            BigDecimal toUs,
            BigDecimal toThem,
            Money largest,
            String largestTrade) {

        private static Line of(Payment payment, String tradeId) {
            Money amount = payment.amount();
            BigDecimal size = amount.abs().toDecimal();
            BigDecimal zero = Money.zero(amount.currency()).toDecimal();
            return new Line(
                    payment.date(),
                    1,
                    payment.state() == Payment.State.FORECAST ? 1 : 0,
                    amount.signum() > 0 ? size : zero,
                    amount.signum() > 0 ? zero : size,
                    amount,
                    tradeId);
        }

        private Line plus(Line other) {
            Line larger = other.largest.abs().compareTo(largest.abs()) > 0 ? other : this;
            return new Line(
                    date,
                    payments + other.payments,
                    forecast + other.forecast,
                    toUs.add(other.toUs),
                    toThem.add(other.toThem),
                    larger.largest,
                    larger.largestTrade);
        }

        public Currency currency() {
            return largest.currency();
        }

        public BigDecimal net() {
            return toUs.subtract(toThem);
        }
    }

    private record Key(LocalDate date, Currency currency) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            int byDate = date.compareTo(other.date);
            return byDate != 0 ? byDate : currency.compareTo(other.currency);
        }
    }

    private final Map<Key, Line> lines = new TreeMap<>();

    public void add(Valuation valuation, LocalDate valuationDate) {
        if (valuation.cashflows().isEmpty()) {
            return;
        }
        int today = Days.of(valuationDate);
        PaymentList payments = valuation.payments();
        for (int i = 0; i < payments.size(); i++) {
            if (payments.day(i) > today && payments.day(i) <= today + DAYS && isToBePaid(payments.get(i))) {
                add(Line.of(payments.get(i), valuation.trade().id()));
            }
        }
    }

    private static boolean isToBePaid(Payment payment) {
        return payment.kind() != Payment.Kind.OPTION && !payment.amount().isZero();
    }

    private void add(Line line) {
        lines.merge(new Key(line.date(), line.currency()), line, Line::plus);
    }

    public void addAll(PaymentsDue other) {
        other.lines().forEach(this::add);
    }

    public Collection<Line> lines() {
        return lines.values();
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(lines.size());
        for (Line line : lines()) {
            out.writeLong(line.date().toEpochDay());
            out.writeLong(line.payments());
            out.writeLong(line.forecast());
            out.writeUTF(line.toUs().toPlainString());
            out.writeUTF(line.toThem().toPlainString());
            out.writeUTF(line.currency().code());
            out.writeLong(line.largest().minorUnits());
            Spill.writeText(out, line.largestTrade());
        }
    }

    public static PaymentsDue readFrom(DataInput in) throws IOException {
        PaymentsDue payments = new PaymentsDue();
        for (int left = in.readInt(); left > 0; left--) {
            payments.add(new Line(
                    LocalDate.ofEpochDay(in.readLong()),
                    in.readLong(),
                    in.readLong(),
                    new BigDecimal(in.readUTF()),
                    new BigDecimal(in.readUTF()),
                    new Money(Currency.of(in.readUTF()), in.readLong()),
                    Spill.readText(in)));
        }
        return payments;
    }
}
