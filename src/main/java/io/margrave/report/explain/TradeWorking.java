package io.margrave.report.explain;

import static io.margrave.report.format.Notation.ENGLISH;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.market.Fixing;
import io.margrave.market.Quotation;
import io.margrave.market.RateIndex;
import io.margrave.payment.Payment;
import io.margrave.payment.Working;
import io.margrave.report.format.Digits;
import io.margrave.report.format.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes down each step of a trade's valuation as it hears it. It calculates nothing but the subtotals. */
public final class TradeWorking implements Working {
    private final List<Grid> grids = new ArrayList<>();
    private final Grid presentValues =
            new Grid("Present value", "LLRRR", "Paid on", "Payment", "Amount", "Discount factor", "Present value");
    private final Map<Currency, Real> unconverted = new HashMap<>();
    private @Nullable Grid steps;

    List<Grid> grids() {
        List<Grid> all = new ArrayList<>(grids);
        if (!presentValues.isEmpty()) {
            all.add(presentValues);
        }
        return all;
    }

    @Override
    public void period(Payment.@Nullable Direction leg, CalculationPeriod period) {
        begin((leg == null ? "Period " : "Leg that we " + lowerCase(leg) + ", period ") + (period.number() + 1));
        note("IR 4(11)", "Calculation Period " + range(period.start(), period.end()));
        if (period.start() != period.unadjustedStart() || period.end() != period.unadjustedEnd()) {
            note("IR 4(11)", "Before adjustment, " + range(period.unadjustedStart(), period.unadjustedEnd()));
        }
    }

    @Override
    public void accrual(int start, int end, DayCount dayCount, Real fraction) {
        figure("IR 4(7)", "Day count fraction, " + dayCount + ", " + range(start, end), fraction);
    }

    @Override
    public void fixing(RateIndex index, int scheduledDay, Fixing fixing, int days) {
        boolean postponed = fixing.day() != scheduledDay;
        String what = index + " of " + Days.date(fixing.day()) + ", "
                + (fixing.origin() == Fixing.Origin.AGENT ? "set by the Calculation Agent" : lowerCase(fixing.origin()))
                + (postponed ? ", postponed from " + Days.date(scheduledDay) : "")
                + (fixing.successor() == null ? "" : ", from its successor " + fixing.successor())
                + ", for " + days + (days == 1 ? " day" : " days");
        step(clauseOf(fixing, postponed), what, percent(fixing.rate()));
    }

    private static String clauseOf(Fixing fixing, boolean postponed) {
        if (postponed) {
            return "IR 4(8)(a)";
        }
        return switch (fixing.origin()) {
            case AGENT -> "IR 4(8)(a)";
            case CORRECTED -> "IR 4(10)";
            case PUBLISHED -> fixing.successor() == null ? "IR 4(5)" : "IR 4(9)";
            case FORECAST -> MARKET;
        };
    }

    @Override
    public void leftOut(RateIndex index, int day) {
        note("IR 4(8)(b)", index + " of " + Days.date(day) + " is disrupted, and left out");
    }

    @Override
    public void rounding(String name, Real rate, Real rounded) {
        boolean changed = !percent(rate).equals(percent(rounded));
        step(
                "IR 4(6)",
                name + (changed ? ", rounded from " + percent(rate) : ", unchanged by rounding"),
                percent(rounded));
    }

    @Override
    public void figure(String clause, String name, Real value) {
        step(clause, name, ENGLISH.number(Digits.of(value)));
    }

    @Override
    public void note(String clause, String text) {
        step(clause, text, "");
    }

    @Override
    public void payment(Payment payment) {
        String what =
                "Payment on " + payment.date() + ": " + lowerCase(payment.kind()) + ", " + lowerCase(payment.state());
        steps().total(payment.periodStart() == null ? "" : "IR 4(12)", what, ENGLISH.money(payment.amount()));
        if (payment.periodStart() != null) {
            steps = null;
        }
    }

    @Override
    public void discounted(Payment payment, Real discountFactor, Real presentValue) {
        presentValues.add(
                payment.date().toString(),
                lowerCase(payment.kind()) + (payment.leg() == null ? "" : ", " + lowerCase(payment.leg()) + " leg"),
                ENGLISH.money(payment.amount()),
                ENGLISH.number(Digits.ofFactor(discountFactor)),
                ENGLISH.number(Digits.ofAmount(presentValue)));
        unconverted.merge(payment.amount().currency(), presentValue, Real::plus);
    }

    @Override
    public void quotation(Quotation quotation) {
        String what =
                "Mean of bid " + ENGLISH.number(quotation.bid()) + " and offer " + ENGLISH.number(quotation.offer())
                        + " in " + quotation.currency()
                        + (quotation.dealer().isEmpty() ? "" : ", from " + quotation.dealer())
                        + (quotation.date() == null ? "" : ", dated " + quotation.date());
        figure("MA 1(3)", what, quotation.mid());
    }

    @Override
    public void exchangeRate(Currency from, Currency base, Real rate) {
        Real inCurrency = unconverted.remove(from);
        if (inCurrency == null) {
            if (!from.equals(base)) {
                figure("MA 1(2)", "Exchange rate, " + base + " for one " + from, rate);
            }
            return;
        }
        presentValues.total("", "Sum in " + from, "", "", ENGLISH.number(Digits.ofAmount(inCurrency)));
        if (!from.equals(base)) {
            presentValues.total(
                    "MA 1(2)",
                    "In " + base + ", at " + ENGLISH.number(Digits.of(rate)),
                    "",
                    "",
                    ENGLISH.number(Digits.ofAmount(inCurrency.times(rate))));
        }
    }

    private void step(String clause, String what, String value) {
        steps().add(clause, what, value);
    }

    private Grid steps() {
        return steps != null ? steps : begin(grids.isEmpty() ? "Calculation" : "Besides the periods");
    }

    private Grid begin(String title) {
        steps = new Grid(title, "LLR");
        grids.add(steps);
        return steps;
    }

    private static String range(int start, int end) {
        return Days.date(start) + " to " + Days.date(end);
    }

    private static String percent(Real rate) {
        return ENGLISH.percent(Digits.of(rate));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
