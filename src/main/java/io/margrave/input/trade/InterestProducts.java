package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.CASH_SETTLEMENT_AMOUNT;
import static io.margrave.input.trade.TradeColumns.CASH_SETTLEMENT_CURRENCY;
import static io.margrave.input.trade.TradeColumns.CASH_SETTLEMENT_METHOD;
import static io.margrave.input.trade.TradeColumns.EXERCISED_ON;
import static io.margrave.input.trade.TradeColumns.EXPIRY_DATE;
import static io.margrave.input.trade.TradeColumns.FRA_DISCOUNTING;
import static io.margrave.input.trade.TradeColumns.NOTIONAL_EXCHANGE;
import static io.margrave.input.trade.TradeColumns.PRODUCT;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT_DATE;
import static io.margrave.input.trade.TradeColumns.SIDE;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Schedule;
import io.margrave.input.table.Row;
import io.margrave.input.trade.LegTerm.Prefix;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Compounding;
import io.margrave.trade.Fra;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.ProductType;
import io.margrave.trade.Resets;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import io.margrave.trade.Swap.NotionalExchange;
import io.margrave.trade.Swaption;
import io.margrave.trade.Swaption.CashMethod;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/** Reads the Transactions of the interest-rate supplement (IR 2). */
record InterestProducts(LegReader legs, FxResets resets, LocalDate today) {

    Swap swap(Terms terms, ProductType type, TradeDefaults defaults) {
        Swap swap = anySwap(terms, defaults);
        if (swap.type() != type) {
            throw terms.refusal(
                    PRODUCT,
                    "does not fit legs in " + swap.pay().currency() + " and "
                            + swap.receive().currency() + ". Check the currencies, or use " + swap.type() + ".");
        }
        return swap;
    }

    private Swap anySwap(Terms terms, TradeDefaults defaults) {
        LegTerms payTerms = terms.leg(Prefix.PAY);
        Leg pay = legs.swapLeg(payTerms, defaults);
        Leg receive = legs.swapLeg(terms.leg(Prefix.RECEIVE).after(payTerms, pay), defaults);
        NotionalExchange usual =
                pay.currency().equals(receive.currency()) ? NotionalExchange.NONE : NotionalExchange.BOTH;
        return resets.swap(
                terms,
                pay,
                receive,
                terms.optional(NOTIONAL_EXCHANGE, (row, column) -> row.keyword(column, NotionalExchange.class), usual));
    }

    Fra fra(Terms terms, TradeDefaults defaults) {
        LegTerms bare = terms.leg(Prefix.BARE);
        Leg leg = plainLeg(bare, defaults);
        if (bare.has(LegTerm.NEGATIVE_RATES)
                && ((Interest.Floating) leg.interest()).negativeRates() == NegativeRates.ZERO) {
            throw bare.refusal(
                    LegTerm.NEGATIVE_RATES,
                    "would leave the Buyer of an FRA nothing to pay. Clear it, or enter a CAP.");
        }
        boolean discounted = terms.optional(FRA_DISCOUNTING, Row::yesNo, false);
        if (discounted
                && (leg.schedule().paymentLag() != 0
                        || !leg.schedule().paymentDates().isEmpty())) {
            throw terms.refusal(
                    FRA_DISCOUNTING, "means payment at the period's start. Clear payment_lag and payment_dates.");
        }
        if (discounted
                && ((Interest.Floating) leg.interest()).resets() instanceof Resets.Term resets
                && resets.inArrears()) {
            throw bare.refusal(
                    LegTerm.IN_ARREARS,
                    "would fix the rate after a discounted FRA is paid. Clear it, or fra_discounting.");
        }
        return new Fra(terms.required(SIDE, Terms::buyer), leg, strike(bare, leg), discounted);
    }

    CapFloor capFloor(Terms terms, ProductType type, TradeDefaults defaults) {
        LegTerms bare = terms.leg(Prefix.BARE);
        Leg leg = plainLeg(bare, defaults);
        return new CapFloor(
                terms.required(SIDE, Terms::buyer),
                type == ProductType.CAP,
                leg,
                strike(bare, leg),
                OptionReader.premium(terms));
    }

    private Steps strike(LegTerms bare, Leg leg) {
        Steps rates = legs.fixedRate(bare, leg.rateDecimals());
        legs.warnOfIdleSteps(bare, rates, leg.schedule());
        return rates;
    }

    private Leg plainLeg(LegTerms bare, TradeDefaults defaults) {
        Leg leg = legs.read(bare, true, defaults);
        Interest.Floating terms = (Interest.Floating) leg.interest();
        refuseIf(terms.compounding() != Compounding.NONE, bare, LegTerm.COMPOUNDING);
        refuseIf(terms.formula().isGeared(), bare, LegTerm.GEARING);
        refuseIf(terms.formula().floor() != null, bare, LegTerm.FLOOR_RATE);
        refuseIf(terms.formula().cap() != null, bare, LegTerm.CAP_RATE);
        return leg;
    }

    private static void refuseIf(boolean stated, LegTerms bare, LegTerm term) {
        if (stated) {
            throw bare.refusal(term, "is for swaps only. Clear it, or enter the trade as OTHER with a quotation.");
        }
    }

    /** The adjusted start of what an exercise on the day enters of a leg. */
    private static LocalDate enteredStart(Terms terms, Leg leg, LocalDate exercisedOn) {
        List<CalculationPeriod> entered = leg.schedule().periodsFrom(exercisedOn);
        if (entered.isEmpty()) {
            throw terms.refusal(
                    EXERCISED_ON, "is after the start of a leg's last period, and so enters none. Check the dates.");
        }
        return Days.date(leg.schedule().adjusted(entered.get(0).start()));
    }

    Swaption swaption(Terms terms, TradeDefaults defaults) {
        OptionTerms option = OptionReader.read(terms, OptionTerms.Settlement.PHYSICAL, today);
        Swap underlying = anySwap(terms, defaults);
        Schedule schedule = underlying.pay().schedule();
        LocalDate swapStart = Days.date(schedule.adjusted(Days.of(schedule.start())));
        if (option.style() == OptionTerms.Style.EUROPEAN
                && option.expiry().isAfter(swapStart)
                && option.expiry().isAfter(schedule.start())) {
            throw terms.refusal(EXPIRY_DATE, "is after the swap's start, " + schedule.start() + ". Check both dates.");
        }
        LocalDate exercisedOn = option.exercise().on();
        LocalDate exercise = exercisedOn == null ? option.expiry() : exercisedOn;
        if (exercisedOn != null && option.style() != OptionTerms.Style.EUROPEAN) {
            swapStart = Collections.min(List.of(
                    enteredStart(terms, underlying.pay(), exercisedOn),
                    enteredStart(terms, underlying.receive(), exercisedOn)));
        }
        Currency currency = underlying.pay().currency();
        if (option.settlement() == OptionTerms.Settlement.PHYSICAL) {
            terms.allow(SETTLEMENT_DATE);
            return new Swaption(option, underlying, swapStart, currency, null);
        }
        boolean open = !option.isExercised() && !terms.has(CASH_SETTLEMENT_AMOUNT);
        if (open && option.style() != OptionTerms.Style.EUROPEAN) {
            List<CalculationPeriod> left = schedule.periodsFrom(exercise);
            swapStart = left.isEmpty()
                    ? swapStart
                    : Days.date(schedule.adjusted(left.get(0).start()));
        }
        LocalDate settlementDate =
                terms.optional(SETTLEMENT_DATE, Terms::date, swapStart.isBefore(exercise) ? exercise : swapStart);
        if (exercisedOn != null && settlementDate.isBefore(exercisedOn)) {
            throw terms.refusal(SETTLEMENT_DATE, "is before the exercise, " + exercisedOn + ". Check both dates.");
        }
        if (settlementDate.isBefore(option.expiry()) && !option.isExercised()) {
            throw terms.refusal(SETTLEMENT_DATE, "is before the expiry, " + option.expiry() + ". Check both dates.");
        }
        BigDecimal amount = terms.optional(CASH_SETTLEMENT_AMOUNT, Terms::notNegative);
        if (amount != null && amount.signum() > 0 && option.hasLapsed(today)) {
            throw terms.refusal(
                    CASH_SETTLEMENT_AMOUNT, "is owed only on exercise, and exercised is NO. Mend one or the other.");
        }
        return new Swaption(
                option,
                underlying,
                settlementDate,
                terms.optional(CASH_SETTLEMENT_CURRENCY, Row::currency, currency),
                amount,
                terms.optional(
                        CASH_SETTLEMENT_METHOD,
                        (row, column) -> row.keyword(column, CashMethod.class),
                        CashMethod.CASH_PRICE));
    }
}
