package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Frequency;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.basics.code.MarketCode;
import io.margrave.calibration.QuoteDates.Span;
import io.margrave.market.CurveId;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import io.margrave.trade.Leg;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Makes the instruments that are quoted for one curve on one day. Each method refuses a quote that does not fit the curve. */
public record Instruments(CurveRoles curve, LocalDate today, Indices indices) {
    private static final Frequency YEARLY = Frequency.ofMonths(12);

    /** The term of a deposit or FX swap. */
    public sealed interface Tenor {
        /** One Business Day, beginning so many after today: ON is 0, and TN is 1. */
        record OneDay(int delay) implements Tenor {}

        record FromSpot(Period length) implements Tenor {}
    }

    public Instrument deposit(Tenor tenor, BigDecimal rate) {
        curve.requireOneCurrency();
        Span span = dates().span(tenor);
        int basis = curve.indices().stream()
                .filter(index -> !index.isOvernight())
                .findFirst()
                .orElseGet(() -> indices.named(conventions().overnight()))
                .basis();
        return new Deposit(
                span.term(),
                span.start(),
                span.end(),
                1 + rate.doubleValue() * ChronoUnit.DAYS.between(span.start(), span.end()) / basis);
    }

    /** The points are in the pair's counter currency for one of its unit. */
    public Instrument forwardPoints(CurrencyPair pair, Tenor tenor, BigDecimal points) {
        if (!curve.discounts() || !List.of(pair.unit(), pair.counter()).contains(curve.currency())) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "pair",
                    pair + " points are for the curve " + pair.unit() + " or " + pair.counter() + ", not " + curve
                            + ". Check both.");
        }
        if (curve.collateral() != null) {
            requireOwnCurrencies(pair.unit(), pair.counter(), "pair");
        }
        Span span = QuoteDates.of(pair, today, indices.calendars()).span(tenor);
        return new ForwardPoints(pair, curve.currency(), span.term(), span.start(), span.end(), points.doubleValue());
    }

    /** On the index whose tenor is the months between. */
    public Instrument fra(int startMonths, int endMonths, BigDecimal rate) {
        String sibling = curve.index(false, indices).name();
        String name = sibling.substring(0, sibling.lastIndexOf('-') + 1) + (endMonths - startMonths) + "M";
        RateIndex index = curve.requireServes(indices.named(name));
        Period term = Period.ofMonths(endMonths);
        Schedule dates = dates().schedule(Period.ofMonths(startMonths), term, Frequency.TERM, 0);
        return new ParSwap(term, dates, ParSwap.dayCountOf(index), rate, dates, index);
    }

    public Instrument swap(Period tenor, BigDecimal rate) {
        RateIndex index = curve.index(false, indices);
        Frequency resets = Frequency.named(index.name().substring(index.name().lastIndexOf('-') + 1));
        if (resets.months() == 0
                || tenor.toTotalMonths() <= resets.months()
                || tenor.toTotalMonths() % resets.months() != 0) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "tenor",
                    "A swap on " + index
                            + " runs for two or more of its periods. For a shorter term, give a DEPOSIT or FRA.");
        }
        return new ParSwap(
                tenor,
                dates().schedule(Period.ZERO, tenor, YEARLY, 0),
                conventions().fixedDayCount(),
                rate,
                dates().schedule(Period.ZERO, tenor, resets, 0),
                index);
    }

    public Instrument overnightSwap(Period tenor, BigDecimal rate) {
        RateIndex index = curve.index(true, indices);
        Schedule dates =
                dates().schedule(Period.ZERO, tenor, YEARLY, conventions().paymentLag());
        return new ParSwap(tenor, dates, ParSwap.dayCountOf(index), rate, dates, index);
    }

    /** A cross-currency swap of one index plus the spread against another, with both notionals exchanged. */
    public Instrument basisSwap(Period tenor, RateIndex index, BigDecimal spread, RateIndex flatIndex) {
        requireOwnCurrencies(index.currency(), flatIndex.currency(), "index");
        if (tenor.toTotalMonths() == 0) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    "tenor",
                    "A basis swap runs for months or years. For a shorter term, give FX_POINTS.");
        }
        QuoteDates dates =
                QuoteDates.of(new CurrencyPair(index.currency(), flatIndex.currency()), today, indices.calendars());
        Leg withSpread = BasisSwap.leg(index, spread, tenor, dates);
        Leg flat = BasisSwap.leg(flatIndex, BigDecimal.ZERO, tenor, dates);
        return index.currency().equals(curve.currency())
                ? new BasisSwap(tenor, withSpread, flat)
                : new BasisSwap(tenor, flat, withSpread);
    }

    private void requireOwnCurrencies(Currency one, Currency other, String column) {
        CurveId own = CurveId.of(curve.names().get(0));
        if (!own.equals(new CurveId.Secured(one, other)) && !own.equals(new CurveId.Secured(other, one))) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    column,
                    "A quote between " + one + " and " + other + " does not fit the curve " + curve
                            + ". It needs two currencies, and a curve named after both, as CZK@EUR is.");
        }
    }

    private Conventions conventions() {
        return Conventions.of(curve.currency());
    }

    private QuoteDates dates() {
        return QuoteDates.of(curve.currency(), today, indices.calendars());
    }
}
