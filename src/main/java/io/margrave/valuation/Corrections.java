package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Fixing;
import io.margrave.market.Fixing.Origin;
import io.margrave.market.Fixings;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Working;
import io.margrave.trade.Trade;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** IR 4(10): finds the payments that were made on a fixing since corrected, and what is owed for each. */
final class Corrections {
    private static final int NOTICE_BUSINESS_DAYS = 15;

    private record Cause(RateIndex index, Fixings.Correction correction) {}

    private final Trade trade;
    private final Market market;

    private Corrections(Trade trade, Market market) {
        this.trade = trade;
        this.market = market;
    }

    static List<Correction> of(Trade trade, Currency base, Market market) {
        if (market.corrections().isEmpty()) {
            return List.of();
        }
        // Only a payment made between a fixing and its correction can have been wrong.
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (Fixings.Correction correction : market.corrections()) {
            first = Math.min(first, Days.of(correction.date()));
            last = Math.max(last, Days.of(correction.published()) - 1);
        }
        return new Corrections(trade, market).between(first, last, base);
    }

    private List<Correction> between(int first, int last, Currency base) {
        Causes causes = new Causes();
        List<Payment> payments = payments(first, last, market.today(), causes);
        List<Correction> corrections = new ArrayList<>();
        for (int i = 0; i < payments.size(); i++) {
            Cause cause = causes.byPayment.get(i);
            Payment payment = payments.get(i);
            if (cause != null && cause.correction().published().isAfter(payment.date())) {
                requireKnown(payment, cause);
                Money old = payments(first, last, Days.of(payment.date()), new Causes())
                        .get(i)
                        .amount();
                if (!old.equals(payment.amount())) {
                    corrections.add(correction(payment, old, cause, base));
                }
            }
        }
        return corrections;
    }

    /** A payment that lacks a fixing comes out as a forecast, and matters only if a correction touches it. */
    private List<Payment> payments(int first, int last, int knownOn, Working working) {
        Ledger ledger = new Ledger(
                market,
                first,
                last,
                working,
                (source, day) -> source.isPublished(day)
                        ? source.asKnownOn(day, knownOn)
                        : new Fixing(day, Real.ZERO, Origin.FORECAST, null));
        return trade.product().accept(new PaymentsOnFixings(ledger));
    }

    private static void requireKnown(Payment payment, Cause cause) {
        if (payment.state() != Payment.State.KNOWN) {
            throw new Refusal(
                    MarketCode.MISSING_FIXING,
                    "The payment of " + payment.date() + " used the corrected " + cause.index() + " fixing of "
                            + cause.correction().date()
                            + ", and others that are missing. Add those of its period, from " + payment.periodStart()
                            + ", to fixings.");
        }
    }

    private Correction correction(Payment payment, Money old, Cause cause, Currency base) {
        Money difference = payment.amount().minus(old);
        boolean settled = market.isSettled(new Market.SettledCorrection(trade.id(), payment.date()));
        Money interest = settled ? Money.zero(difference.currency()) : interestOn(difference, payment.date());
        return new Correction(
                payment,
                cause.index(),
                cause.correction().date(),
                cause.correction().published(),
                old,
                interest,
                trade.defaults().calendar().shift(cause.correction().windowEnd(), NOTICE_BUSINESS_DAYS),
                settled,
                settled
                        ? Money.zero(base)
                        : market.inBase(difference.plus(interest).toReal(), difference.currency(), base));
    }

    private Money interestOn(Money difference, LocalDate paid) {
        Party entitled = difference.signum() > 0 ? Party.US : Party.THEM;
        BigDecimal costOfFunds = trade.defaults().costOfFunds(entitled);
        if (costOfFunds == null) {
            throw new Refusal(
                    TradeCode.MISSING_COST_OF_FUNDS,
                    "A corrected fixing changes the payment of " + paid
                            + ", and the difference bears interest. Give the agreement's cost_of_funds_"
                            + entitled.name().toLowerCase(Locale.ROOT) + ".");
        }
        Real fraction = DayCount.ACTUAL_360.fraction(paid, market.date());
        return Money.of(
                difference.currency(),
                difference.toReal().times(Real.of(costOfFunds)).times(fraction));
    }

    /** Notes, for each payment, the latest correction among its fixings. */
    private final class Causes implements Working {
        private final List<@Nullable Cause> byPayment = new ArrayList<>();
        private @Nullable Cause latest;

        @Override
        public void fixing(RateIndex index, int scheduledDay, Fixing fixing, int days) {
            if (fixing.origin() != Origin.CORRECTED) {
                return;
            }
            RateIndex published = Objects.requireNonNullElse(fixing.successor(), index);
            for (Fixings.Correction correction : market.source(published).corrections()) {
                if (Days.of(correction.date()) == published.calendar().previousOrSame(fixing.day())
                        && (latest == null
                                || correction
                                        .published()
                                        .isAfter(latest.correction().published()))) {
                    latest = new Cause(published, correction);
                }
            }
        }

        @Override
        public void payment(Payment payment) {
            byPayment.add(latest);
            latest = null;
        }
    }
}
