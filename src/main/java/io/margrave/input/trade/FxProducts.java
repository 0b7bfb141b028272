package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.BARRIER_HIT;
import static io.margrave.input.trade.TradeColumns.BARRIER_LEVEL;
import static io.margrave.input.trade.TradeColumns.BARRIER_TYPE;
import static io.margrave.input.trade.TradeColumns.EXERCISED;
import static io.margrave.input.trade.TradeColumns.EXPIRY_DATE;
import static io.margrave.input.trade.TradeColumns.FAR_RATE;
import static io.margrave.input.trade.TradeColumns.FAR_REFERENCE_AMOUNT;
import static io.margrave.input.trade.TradeColumns.FAR_SETTLEMENT_AMOUNT;
import static io.margrave.input.trade.TradeColumns.FAR_SETTLEMENT_DATE;
import static io.margrave.input.trade.TradeColumns.FIXING_DATE;
import static io.margrave.input.trade.TradeColumns.FX_SOURCE;
import static io.margrave.input.trade.TradeColumns.OPTION_TYPE;
import static io.margrave.input.trade.TradeColumns.PAIR;
import static io.margrave.input.trade.TradeColumns.RATE;
import static io.margrave.input.trade.TradeColumns.REFERENCE_AMOUNT;
import static io.margrave.input.trade.TradeColumns.REFERENCE_CURRENCY;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT_AMOUNT;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT_CURRENCY;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT_DATE;
import static io.margrave.input.trade.TradeColumns.SIDE;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.trade.Barrier;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.FxTerms;
import io.margrave.trade.Ndf;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.OptionTerms.Settlement;
import io.margrave.trade.ProductType;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the Transactions of the foreign exchange supplement (FX 2). */
record FxProducts(LocalDate today) {

    private enum OptionType {
        CALL,
        PUT
    }

    private enum BarrierKind {
        UP_IN,
        UP_OUT,
        DOWN_IN,
        DOWN_OUT
    }

    /** The columns that describe one exchange of the two currencies. */
    private record Exchange(Column referenceAmount, Column settlementAmount, Column rate, Column date) {}

    /** A far leg with a rate alone exchanges again the one amount that the near leg states. */
    FxSwap swap(Terms terms) {
        FxTerms near = amounts(terms);
        boolean sameAmount = !terms.has(FAR_REFERENCE_AMOUNT)
                && !terms.has(FAR_SETTLEMENT_AMOUNT)
                && terms.has(REFERENCE_AMOUNT) != terms.has(SETTLEMENT_AMOUNT);
        FxTerms far = amounts(
                terms,
                new Exchange(
                        sameAmount ? REFERENCE_AMOUNT : FAR_REFERENCE_AMOUNT,
                        sameAmount ? SETTLEMENT_AMOUNT : FAR_SETTLEMENT_AMOUNT,
                        FAR_RATE,
                        FAR_SETTLEMENT_DATE));
        if (!far.settlementDate().isAfter(near.settlementDate())) {
            throw terms.refusal(
                    FAR_SETTLEMENT_DATE,
                    "is not after the near leg's, " + near.settlementDate() + ". Check both dates.");
        }
        return new FxSwap(terms.required(SIDE, Terms::buyer), near, far);
    }

    FxForward forward(Terms terms, ProductType type) {
        return new FxForward(type, terms.required(SIDE, Terms::buyer), amounts(terms));
    }

    Ndf ndf(Terms terms) {
        FxTerms amounts = amounts(terms);
        LocalDate fixingDate = terms.required(FIXING_DATE, Terms::date);
        requireNotAfterSettlement(terms, FIXING_DATE, fixingDate, amounts);
        return new Ndf(terms.required(SIDE, Terms::buyer), amounts, fixingDate, source(terms));
    }

    FxOption option(Terms terms, ProductType type) {
        FxTerms amounts = amounts(terms);
        OptionTerms option =
                OptionReader.read(terms, type == ProductType.NDO ? Settlement.CASH : Settlement.PHYSICAL, today);
        boolean cash = option.settlement() == Settlement.CASH;
        if (type == ProductType.NDO && !cash) {
            throw terms.refusal(SETTLEMENT, "does not go with a non-deliverable option. Clear it, or use FX_OPTION.");
        }
        if (cash && option.isExercised() && option.expiry().isAfter(today)) {
            throw terms.refusal(
                    EXPIRY_DATE,
                    "is still to come, but the option is exercised. Give the day on which its rate was fixed.");
        }
        if (cash || !option.isExercised()) {
            requireNotAfterSettlement(terms, EXPIRY_DATE, option.expiry(), amounts);
        }
        boolean call =
                terms.required(OPTION_TYPE, (row, column) -> row.keyword(column, OptionType.class)) == OptionType.CALL;
        Barrier barrier = terms.has(BARRIER_TYPE) || terms.has(BARRIER_LEVEL) ? barrier(terms, amounts) : null;
        if (barrier != null && option.isExercised() && !barrier.leavesOption()) {
            throw terms.refusal(
                    EXERCISED,
                    "cannot be: the option " + (barrier.hit() ? "was knocked out" : "has not been knocked in")
                            + ". Check barrier_hit.");
        }
        return new FxOption(type, option, call, amounts, source(terms), barrier);
    }

    /** Level and direction are quoted as the rate is, and are turned the contract's way with it. */
    private static Barrier barrier(Terms terms, FxTerms amounts) {
        BarrierKind kind = terms.required(BARRIER_TYPE, (row, column) -> row.keyword(column, BarrierKind.class));
        boolean asContract = terms.optional(PAIR, Row::pair, amounts.pair()).equals(amounts.pair());
        Real quoted = terms.required(BARRIER_LEVEL, FxProducts::positive);
        Real level = asContract ? quoted : quoted.inverse();
        double fromStrike =
                Math.abs(StrictMath.log(level.dividedBy(amounts.rate()).toDouble()));
        if (fromStrike > 1
                && fromStrike
                        > 3
                                * Math.abs(StrictMath.log(
                                        level.times(amounts.rate()).toDouble()))) {
            throw terms.refusal(BARRIER_LEVEL, "looks inverted. Quote it the same way as rate.");
        }
        boolean up = kind == BarrierKind.UP_IN || kind == BarrierKind.UP_OUT;
        return new Barrier(
                level,
                up == asContract,
                kind == BarrierKind.UP_IN || kind == BarrierKind.DOWN_IN,
                terms.optional(BARRIER_HIT, Row::yesNo, false));
    }

    private static FxTerms amounts(Terms terms) {
        return amounts(terms, new Exchange(REFERENCE_AMOUNT, SETTLEMENT_AMOUNT, RATE, SETTLEMENT_DATE));
    }

    /** Any two of the amounts and the rate give the third. */
    private static FxTerms amounts(Terms terms, Exchange columns) {
        Currency reference = terms.required(REFERENCE_CURRENCY, Row::currency);
        Currency settlement = terms.required(SETTLEMENT_CURRENCY, Row::currency);
        if (reference.equals(settlement)) {
            throw terms.refusal(SETTLEMENT_CURRENCY, "is the Reference Currency too. Give two currencies.");
        }
        Real referenceAmount = terms.optional(columns.referenceAmount(), FxProducts::positive);
        Real settlementAmount = terms.optional(columns.settlementAmount(), FxProducts::positive);
        Real rate = contractRate(terms, columns.rate(), new CurrencyPair(settlement, reference));
        boolean stated = terms.has(PAIR) || (referenceAmount != null && settlementAmount != null);
        if (referenceAmount != null && settlementAmount != null) {
            if (rate == null) {
                rate = referenceAmount.dividedBy(settlementAmount);
            } else if (!near(reference, referenceAmount, settlementAmount.times(rate))
                    && !near(settlement, settlementAmount, referenceAmount.dividedBy(rate))) {
                throw terms.refusal(
                        columns.rate(),
                        "does not agree with the amounts, which give "
                                + referenceAmount.dividedBy(settlementAmount).rounded(8) + " " + reference + " per "
                                + settlement
                                + ". Mend or clear one of the three; if it is quoted the other way, say so in pair.");
            }
        } else if (rate != null && settlementAmount != null) {
            referenceAmount = settlementAmount.times(rate);
        } else if (rate != null && referenceAmount != null) {
            settlementAmount = referenceAmount.dividedBy(rate);
        } else {
            throw new Refusal(
                    FileCode.MISSING_VALUE,
                    (rate == null ? columns.rate() : columns.settlementAmount()).name(),
                    "This row needs two of " + columns.referenceAmount() + ", " + columns.settlementAmount() + " and "
                            + columns.rate() + ". Fill in another.");
        }
        return new FxTerms(
                reference,
                settlement,
                referenceAmount,
                settlementAmount,
                rate,
                stated,
                terms.required(columns.date(), Terms::date));
    }

    /** FX 3(5): Reference Currency per one unit of Settlement Currency, however the row quotes it. */
    private static @Nullable Real contractRate(Terms terms, Column column, CurrencyPair contract) {
        CurrencyPair pair = terms.optional(PAIR, Row::pair, contract);
        if (!pair.equals(contract) && !pair.equals(contract.inverse())) {
            throw terms.refusal(
                    PAIR, "is not the trade's two currencies. Give " + contract + " or " + contract.inverse() + ".");
        }
        Real rate = terms.optional(column, FxProducts::positive);
        return rate == null || pair.equals(contract) ? rate : rate.inverse();
    }

    private static boolean near(Currency currency, Real given, Real derived) {
        return Math.abs(Money.of(currency, given)
                        .minus(Money.of(currency, derived))
                        .minorUnits())
                <= 1;
    }

    private static void requireNotAfterSettlement(Terms terms, Column column, LocalDate date, FxTerms amounts) {
        if (date.isAfter(amounts.settlementDate())) {
            throw terms.refusal(
                    column, "is after the Settlement Date, " + amounts.settlementDate() + ". Check both dates.");
        }
    }

    private static @Nullable String source(Terms terms) {
        return terms.optional(FX_SOURCE, (row, column) -> row.text(column).toUpperCase(Locale.ROOT));
    }

    private static Real positive(Row row, Column column) {
        return Real.of(Terms.positive(row, column));
    }
}
