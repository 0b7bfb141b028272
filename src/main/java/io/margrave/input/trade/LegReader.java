package io.margrave.input.trade;

import static io.margrave.input.trade.LegTerm.CURRENCY;
import static io.margrave.input.trade.LegTerm.DAY_COUNT;
import static io.margrave.input.trade.LegTerm.FIXED_AMOUNT;
import static io.margrave.input.trade.LegTerm.FIXED_AMOUNT_STEPS;
import static io.margrave.input.trade.LegTerm.FIXED_RATE;
import static io.margrave.input.trade.LegTerm.FIXED_RATE_STEPS;
import static io.margrave.input.trade.LegTerm.INDEX;
import static io.margrave.input.trade.LegTerm.NOTIONAL;
import static io.margrave.input.trade.LegTerm.NOTIONAL_STEPS;
import static io.margrave.input.trade.LegTerm.RATE_DECIMALS;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Days;
import io.margrave.basics.Refusal;
import io.margrave.basics.Schedule;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Row.Getter;
import io.margrave.market.Indices;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Steps;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one leg. */
final class LegReader {
    private final ScheduleReader schedules;
    private final FloatingReader floating;
    private final Function<String, DayCount> dayCounts;
    private final Warnings warnings;

    LegReader(Indices indices, Warnings warnings) {
        this.schedules = new ScheduleReader(indices.calendars());
        this.floating = new FloatingReader(indices);
        this.dayCounts = name -> DayCount.named(name, warnings);
        this.warnings = warnings;
    }

    /** A swap's leg, which is fixed or floating by its own columns, else by the bare ones. */
    Leg swapLeg(LegTerms leg, TradeDefaults defaults) {
        boolean ownTerms = leg.hasOwn(INDEX) || leg.hasOwn(FIXED_RATE) || leg.hasOwn(FIXED_AMOUNT);
        boolean isFloating = ownTerms ? leg.hasOwn(INDEX) : leg.has(INDEX);
        boolean isFixed = ownTerms
                ? leg.hasOwn(FIXED_RATE) || leg.hasOwn(FIXED_AMOUNT)
                : leg.has(FIXED_RATE) || leg.has(FIXED_AMOUNT);
        if (isFloating == isFixed) {
            throw new Refusal(
                    TradeCode.BAD_TERM,
                    INDEX.column(leg.prefix()).name(),
                    "The leg has " + (isFixed ? "both an index and" : "neither an index nor")
                            + " a fixed rate or amount. Give it one of " + INDEX.column(leg.prefix()) + ", "
                            + FIXED_RATE.column(leg.prefix()) + " and " + FIXED_AMOUNT.column(leg.prefix()) + ".");
        }
        return read(leg, isFloating, defaults);
    }

    Leg read(LegTerms leg, boolean isFloating, TradeDefaults defaults) {
        Currency currency = leg.required(CURRENCY, Row::currency, Leg::currency);
        // FxResets gives a resetting leg its first notional, if the row does not.
        boolean toBeFixed = leg.prefix() != LegTerm.Prefix.BARE
                && !leg.has(NOTIONAL)
                && leg.optional(LegTerm.FX_RESET, Row::yesNo, false);
        Steps notional = steps(
                leg,
                toBeFixed
                        ? BigDecimal.ZERO
                        : leg.required(NOTIONAL, Terms::positive, first -> first.notional()
                                .initial()),
                NOTIONAL_STEPS,
                Terms::notNegative);
        Schedule schedule = schedules.read(leg, defaults);
        int decimals = leg.optional(
                RATE_DECIMALS,
                (row, column) -> Terms.between(0, TradeDefaults.MOST_RATE_DECIMALS, row, column),
                defaults.rateDecimals());
        Interest interest = isFloating ? floating(leg, currency, schedule, decimals, defaults) : fixed(leg, decimals);
        DayCount dayCount = interest instanceof Interest.FixedAmount
                ? leg.optional(DAY_COUNT, this::dayCount, DayCount.ONE_ONE)
                : leg.required(DAY_COUNT, this::dayCount, Leg::dayCount);
        if (dayCount == DayCount.ACTUAL_ACTUAL_ICMA) {
            requireRegularPeriods(leg, schedule, interest);
        }
        warnOfIdleSteps(leg, notional, schedule);
        if (interest instanceof Interest.FixedRate fixed) {
            warnOfIdleSteps(leg, fixed.rate(), schedule);
        } else if (interest instanceof Interest.FixedAmount agreed) {
            warnOfIdleSteps(leg, agreed.amounts(), schedule);
        } else if (interest instanceof Interest.Floating terms) {
            warnOfIdleSteps(leg, terms.spread(), schedule);
        }
        return new Leg(currency, notional, schedule, dayCount, decimals, interest);
    }

    Steps fixedRate(LegTerms leg, int decimals) {
        Steps rates = steps(leg, leg.required(FIXED_RATE, Row::rate), FIXED_RATE_STEPS, Row::rate);
        warnIfRounded(leg, rates.initial(), decimals);
        for (Steps.Step step : rates.changes()) {
            warnIfRounded(leg, step.value(), decimals);
        }
        return rates;
    }

    DayCount dayCount(Row row, Column column) {
        return row.parsed(column, dayCounts);
    }

    static Steps steps(LegTerms leg, BigDecimal initial, LegTerm term, Getter<BigDecimal> getter) {
        if (!leg.has(term)) {
            return Steps.of(initial);
        }
        List<Steps.Step> changes = new ArrayList<>();
        leg.required(term, (row, column) -> row.steps(column, getter))
                .forEach((from, value) -> changes.add(new Steps.Step(from, value)));
        return new Steps(initial, changes);
    }

    /** IR 4(1): an agreed amount comes before the rate, which may still be stated beside it. */
    private Interest fixed(LegTerms leg, int decimals) {
        if (!leg.has(FIXED_AMOUNT) || (leg.hasOwn(FIXED_RATE) && !leg.hasOwn(FIXED_AMOUNT))) {
            return new Interest.FixedRate(fixedRate(leg, decimals));
        }
        leg.optional(FIXED_RATE, Row::rate);
        Steps amounts = steps(leg, leg.required(FIXED_AMOUNT, Row::decimal), FIXED_AMOUNT_STEPS, Row::decimal);
        return new Interest.FixedAmount(amounts.initial(), amounts.changes());
    }

    private Interest floating(
            LegTerms leg, Currency currency, Schedule schedule, int decimals, TradeDefaults defaults) {
        Interest.Floating terms = floating.read(leg, currency, schedule, defaults);
        warnIfRounded(leg, terms.firstRate(), decimals);
        warnIfRounded(leg, terms.formula().floor(), decimals);
        warnIfRounded(leg, terms.formula().cap(), decimals);
        for (BigDecimal rate : terms.agreedRates().values()) {
            warnIfRounded(leg, rate, decimals);
        }
        return terms;
    }

    private static void requireRegularPeriods(LegTerms leg, Schedule schedule, Interest interest) {
        if (!schedule.hasRegularMonths()) {
            throw leg.refusal(
                    DAY_COUNT,
                    "measures by regular periods. Give a frequency in months or years, without period_ends or EURODOLLAR.");
        }
        if (interest instanceof Interest.Floating terms && terms.compounding() != Compounding.NONE) {
            throw leg.refusal(
                    DAY_COUNT,
                    "does not say what a Compounding Period counts for. Enter the trade as OTHER with a quotation.");
        }
    }

    /** A step has no effect unless a period starts on or after it, and before the next step. */
    void warnOfIdleSteps(LegTerms leg, Steps steps, Schedule schedule) {
        List<Steps.Step> changes = steps.changes();
        if (changes.isEmpty()) {
            return;
        }
        List<CalculationPeriod> periods = schedule.periods();
        int reached = 0;
        for (int i = 0; i < changes.size(); i++) {
            LocalDate from = changes.get(i).from();
            while (reached < periods.size() && periods.get(reached).unadjustedStart() < Days.of(from)) {
                reached++;
            }
            boolean idle = reached == periods.size()
                    || (i + 1 < changes.size()
                            && Days.of(changes.get(i + 1).from())
                                    <= periods.get(reached).unadjustedStart());
            // A repayment plan lists its past, and ends with nothing left.
            boolean expected = from.isBefore(schedule.start())
                    || (from.equals(schedule.end()) && changes.get(i).value().signum() == 0);
            if (idle && !expected) {
                boolean late = from.isAfter(schedule.end());
                warnings.add(
                        late ? TradeCode.STEP_AFTER_END : TradeCode.STEP_WITHOUT_PERIOD,
                        "Trade " + leg.terms().required(TradeColumns.TRADE_ID, Row::text) + " has a step "
                                + (late ? "dated after its end" : "that no period of its leg starts under")
                                + ", which has no effect. Check its dates.");
            }
        }
    }

    /** IR 4(6). One line for each agreement, since the cause is mostly its election. */
    private void warnIfRounded(LegTerms leg, @Nullable BigDecimal rate, int decimals) {
        if (rate != null && rate.scale() > decimals && rate.stripTrailingZeros().scale() > decimals) {
            warnings.add(
                    TradeCode.AGREED_RATE_ROUNDED,
                    "Under " + leg.terms().required(TradeColumns.AGREEMENT_ID, Row::text) + ", rounding to " + decimals
                            + " decimal places changes a rate that the parties agreed. If places of a percentage were meant, set rate_decimals to "
                            + (decimals + 2) + ".");
        }
    }
}
