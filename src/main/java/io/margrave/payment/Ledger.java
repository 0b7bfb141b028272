package io.margrave.payment;

import io.margrave.basics.CalculationPeriods;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Party;
import io.margrave.market.Fixing;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.trade.Fee;
import io.margrave.trade.Premium;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers those payments of one trade that fall within a range of days. Others are not calculated at all. */
public final class Ledger {

    /** Reads an index's rate for a day. */
    public interface FixingReader {
        FixingReader LATEST = PriceSource::on;

        Fixing read(PriceSource source, int day);
    }

    private final Market market;
    private final int firstDay;
    private final int lastDay;
    private final Working working;
    private final FixingReader reader;
    private final @Nullable RateOptionModel boundsModel;
    private final PaymentList payments = new PaymentList(32);

    /** For the payments from a day on. */
    public Ledger(Market market, int firstDay, Working working) {
        this(market, firstDay, working, null);
    }

    /** With a model, the zero floor and the bounds of a leg have time value. */
    public Ledger(Market market, int firstDay, Working working, @Nullable RateOptionModel boundsModel) {
        this(market, firstDay, Integer.MAX_VALUE, working, FixingReader.LATEST, boundsModel);
    }

    /** With a reader other than the latest, {@code working} must be heard, since shortcuts bypass the reader. */
    public Ledger(Market market, int firstDay, int lastDay, Working working, FixingReader reader) {
        this(market, firstDay, lastDay, working, reader, null);
    }

    private Ledger(
            Market market,
            int firstDay,
            int lastDay,
            Working working,
            FixingReader reader,
            @Nullable RateOptionModel boundsModel) {
        this.boundsModel = boundsModel;
        this.market = market;
        this.firstDay = firstDay;
        this.lastDay = lastDay;
        this.working = working;
        this.reader = reader;
    }

    public Market market() {
        return market;
    }

    public Working working() {
        return working;
    }

    public @Nullable RateOptionModel boundsModel() {
        return boundsModel;
    }

    /** Whether it looks back at payments already made. One that lacks a fixing then comes out as a forecast. */
    public boolean looksBack() {
        return lastDay < market.today();
    }

    public Fixing fixing(PriceSource source, int day) {
        return reader.read(source, day);
    }

    public boolean wants(int paymentDay) {
        return paymentDay >= firstDay && paymentDay <= lastDay;
    }

    public boolean wants(LocalDate paymentDate) {
        return wants(Days.of(paymentDate));
    }

    public void add(Payment payment) {
        payments.append(payment);
        working.entered(payments);
    }

    /** For the period that a leg has reached; {@code unrounded} is NaN if the amount is known. */
    public void add(
            Payment.Direction leg,
            Payment.Kind kind,
            CalculationPeriods period,
            Currency currency,
            long minorUnits,
            double unrounded) {
        boolean known = Double.isNaN(unrounded);
        payments.append(leg, kind, period, currency, minorUnits, Payment.State.of(known));
        if (!known) {
            working.unrounded(unrounded);
        }
        working.entered(payments);
    }

    /** For a payment that moves with the market, and whose signed amount was this before rounding. */
    public void add(Payment payment, double unrounded) {
        working.unrounded(unrounded);
        add(payment);
    }

    /** The Buyer pays the premium, if there is one (IR 3(3) to 3(5), FX 3(3), 3(4)). */
    public void addPremium(@Nullable Premium premium, Party buyer) {
        if (premium != null && wants(premium.date())) {
            add(Payment.single(
                    Payment.Kind.PREMIUM, premium.date(), premium.amount().times(-buyer.sign()), Payment.State.KNOWN));
        }
    }

    public void addFees(List<Fee> fees) {
        for (Fee fee : fees) {
            if (wants(fee.date())) {
                add(Payment.single(Payment.Kind.FEE, fee.date(), fee.amount(), Payment.State.KNOWN));
            }
        }
    }

    public List<Payment> payments() {
        return payments;
    }

    /** The same list, for a caller that needs no object for each. */
    public PaymentList entered() {
        return payments;
    }
}
