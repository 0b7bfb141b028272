package io.margrave.calibration;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Convention;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Frequency;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Refusal;
import io.margrave.basics.Roll;
import io.margrave.basics.Schedule;
import io.margrave.basics.Stub;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Makes the instruments that are quoted for one curve on one day. Each method refuses a quote that does not fit the curve. */
public record Instruments(CurveRoles curve, LocalDate today, Indices indices) {
    private static final int FX_SPOT_DAYS = 2;
    private static final Frequency YEARLY = Frequency.ofMonths(12);

    /** The term of a deposit or FX swap. */
    public sealed interface Tenor {
        /** One Business Day, beginning so many after today: ON is 0, and TN is 1. */
        record OneDay(int delay) implements Tenor {}

        record FromSpot(Period length) implements Tenor {}
    }

    private record Span(LocalDate start, LocalDate end) {}

    public Instrument deposit(Tenor tenor, BigDecimal rate) {
        Span span = span(tenor, calendar(), conventions().spotDays());
        int basis = indices.named(conventions().overnight()).basis();
        return new Deposit(
                span.start(),
                span.end(),
                1 + rate.doubleValue() * ChronoUnit.DAYS.between(span.start(), span.end()) / basis);
    }

    /** The points are in the pair's counter currency for one of its unit. */
    public Instrument forwardPoints(CurrencyPair pair, Tenor tenor, BigDecimal points) {
        if (!curve.discounts() || !List.of(pair.unit(), pair.counter()).contains(curve.currency())) {
            throw new Refusal(
                    "BAD_QUOTE",
                    "pair",
                    pair + " points are for the curve " + pair.unit() + " or " + pair.counter() + ", not " + curve
                            + ". Check both.");
        }
        Span span = span(tenor, Conventions.calendar(pair, indices.calendars()), FX_SPOT_DAYS);
        return new ForwardPoints(pair, curve.currency(), span.start(), span.end(), points.doubleValue());
    }

    /** On the index whose tenor is the months between. */
    public Instrument fra(int startMonths, int endMonths, BigDecimal rate) {
        String sibling = curve.index(false, indices).name();
        String name = sibling.substring(0, sibling.lastIndexOf('-') + 1) + (endMonths - startMonths) + "M";
        RateIndex index = curve.requireServes(indices.named(name));
        Schedule dates = schedule(spot().plusMonths(startMonths), spot().plusMonths(endMonths), Frequency.TERM, 0);
        return new ParSwap(dates, ParSwap.dayCountOf(index), rate, dates, index, indices.calendars());
    }

    public Instrument swap(Period tenor, BigDecimal rate) {
        RateIndex index = curve.index(false, indices);
        Frequency resets = Frequency.named(index.name().substring(index.name().lastIndexOf('-') + 1));
        if (resets.months() == 0
                || tenor.toTotalMonths() <= resets.months()
                || tenor.toTotalMonths() % resets.months() != 0) {
            throw new Refusal(
                    "BAD_QUOTE",
                    "tenor",
                    "A swap on " + index
                            + " runs for two or more of its periods. For a shorter term, give a DEPOSIT or FRA.");
        }
        LocalDate end = spot().plus(tenor);
        return new ParSwap(
                schedule(spot(), end, YEARLY, 0),
                conventions().fixedDayCount(),
                rate,
                schedule(spot(), end, resets, 0),
                index,
                indices.calendars());
    }

    public Instrument overnightSwap(Period tenor, BigDecimal rate) {
        RateIndex index = curve.index(true, indices);
        Schedule dates =
                schedule(spot(), spot().plus(tenor), YEARLY, conventions().paymentLag());
        return new ParSwap(dates, ParSwap.dayCountOf(index), rate, dates, index, indices.calendars());
    }

    private Conventions conventions() {
        return Conventions.of(curve.currency());
    }

    private BusinessCalendar calendar() {
        return indices.calendars().named(conventions().calendar());
    }

    private LocalDate spot() {
        return after(conventions().spotDays(), calendar());
    }

    /** Quotes of a day on which the market is shut count as those of its next. */
    private LocalDate after(int businessDays, BusinessCalendar calendar) {
        return Days.date(calendar.shift(calendar.nextOrSame(Days.of(today)), businessDays));
    }

    private Span span(Tenor tenor, BusinessCalendar calendar, int spotDays) {
        if (tenor instanceof Tenor.OneDay day) {
            return new Span(after(day.delay(), calendar), after(day.delay() + 1, calendar));
        }
        Period length = ((Tenor.FromSpot) tenor).length();
        LocalDate start = after(spotDays, calendar);
        Convention convention = length.toTotalMonths() == 0 ? Convention.FOLLOWING : Convention.MODIFIED_FOLLOWING;
        return new Span(
                start, Days.date(convention.adjust(Days.of(Days.requireCovered(start.plus(length))), calendar)));
    }

    private Schedule schedule(LocalDate start, LocalDate end, Frequency frequency, int paymentLag) {
        return new Schedule(
                start,
                Days.requireCovered(end),
                Recurrence.every(frequency),
                Roll.SAME_DAY,
                Stub.SHORT_INITIAL,
                calendar(),
                Convention.MODIFIED_FOLLOWING,
                true,
                List.of(),
                paymentLag);
    }
}
