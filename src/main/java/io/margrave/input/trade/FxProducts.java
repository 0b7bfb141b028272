package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.EXPIRY_DATE;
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
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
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
        return new FxOption(type, option, call, amounts, source(terms));
    }

    /** Any two of the amounts and the rate give the third. */
    private static FxTerms amounts(Terms terms) {
        Currency reference = terms.required(REFERENCE_CURRENCY, Row::currency);
        Currency settlement = terms.required(SETTLEMENT_CURRENCY, Row::currency);
        if (reference.equals(settlement)) {
            throw terms.refusal(SETTLEMENT_CURRENCY, "is the Reference Currency too. Give two currencies.");
        }
        Real referenceAmount = terms.optional(REFERENCE_AMOUNT, FxProducts::positive);
        Real settlementAmount = terms.optional(SETTLEMENT_AMOUNT, FxProducts::positive);
        Real rate = contractRate(terms, new CurrencyPair(settlement, reference));
        boolean stated = terms.has(PAIR) || (referenceAmount != null && settlementAmount != null);
        if (referenceAmount != null && settlementAmount != null) {
            if (rate == null) {
                rate = referenceAmount.dividedBy(settlementAmount);
            } else if (!near(reference, referenceAmount, settlementAmount.times(rate))
                    && !near(settlement, settlementAmount, referenceAmount.dividedBy(rate))) {
                throw terms.refusal(
                        RATE,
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
                    (rate == null ? RATE : SETTLEMENT_AMOUNT).name(),
                    "This row needs two of reference_amount, settlement_amount and rate. Fill in another.");
        }
        return new FxTerms(
                reference,
                settlement,
                referenceAmount,
                settlementAmount,
                rate,
                stated,
                terms.required(SETTLEMENT_DATE, Terms::date));
    }

    /** FX 3(5): Reference Currency per one unit of Settlement Currency, however the row quotes it. */
    private static @Nullable Real contractRate(Terms terms, CurrencyPair contract) {
        CurrencyPair pair = terms.optional(PAIR, Row::pair, contract);
        if (!pair.equals(contract) && !pair.equals(contract.inverse())) {
            throw terms.refusal(
                    PAIR, "is not the trade's two currencies. Give " + contract + " or " + contract.inverse() + ".");
        }
        Real rate = terms.optional(RATE, FxProducts::positive);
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
