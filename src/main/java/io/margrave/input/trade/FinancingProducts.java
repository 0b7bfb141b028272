package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.HAIRCUT;
import static io.margrave.input.trade.TradeColumns.INITIAL_MARGIN_VALUE;
import static io.margrave.input.trade.TradeColumns.INITIAL_MARKET_VALUE;
import static io.margrave.input.trade.TradeColumns.MARGIN_EXCLUDED;
import static io.margrave.input.trade.TradeColumns.MARGIN_RATIO;
import static io.margrave.input.trade.TradeColumns.PURCHASE_PRICE;
import static io.margrave.input.trade.TradeColumns.QUANTITY;
import static io.margrave.input.trade.TradeColumns.REPO_RATE;
import static io.margrave.input.trade.TradeColumns.SECURITY_ID;
import static io.margrave.input.trade.TradeColumns.SIDE;
import static io.margrave.input.trade.TradeColumns.UNSETTLED;

import io.margrave.basics.DayCount;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.input.table.Row;
import io.margrave.trade.Delivery;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads repos and securities loans, with the Margin Ratios of MA 1(3). */
record FinancingProducts(LegReader legs) {
    /** Below this, a Margin Ratio is most likely a haircut in the wrong column. */
    private static final BigDecimal LEAST_RATIO = new BigDecimal("0.5");

    private enum LoanSide {
        LEND,
        BORROW
    }

    Repo repo(Terms terms) {
        BigDecimal purchasePrice = terms.required(PURCHASE_PRICE, Terms::positive);
        Real agreed = agreedRatio(terms);
        BigDecimal initialValue = terms.optional(INITIAL_MARKET_VALUE, Terms::positive);
        return new Repo(
                terms.required(SIDE, Terms::buyer),
                delivery(terms),
                terms.required(LegTerm.CURRENCY.bare(), Row::currency),
                purchasePrice,
                terms.required(REPO_RATE, Row::rate),
                terms.optional(LegTerm.DAY_COUNT.bare(), legs::dayCount, DayCount.ACTUAL_360),
                agreed != null || initialValue == null
                        ? agreed
                        : Real.of(initialValue).dividedBy(Real.of(purchasePrice)));
    }

    SecuritiesLoan loan(Terms terms) {
        boolean weBorrow =
                terms.required(SIDE, (row, column) -> row.keyword(column, LoanSide.class)) == LoanSide.BORROW;
        return new SecuritiesLoan(weBorrow ? Party.US : Party.THEM, delivery(terms), loanRatio(terms));
    }

    private static Real loanRatio(Terms terms) {
        Real agreed = agreedRatio(terms);
        BigDecimal initialMargin = terms.optional(INITIAL_MARGIN_VALUE, Terms::notNegative, BigDecimal.ZERO);
        terms.optional(INITIAL_MARKET_VALUE, Terms::positive);
        if (terms.optional(MARGIN_EXCLUDED, Row::yesNo, false)) {
            if (agreed != null || initialMargin.signum() > 0) {
                throw terms.refusal(
                        MARGIN_EXCLUDED,
                        "contradicts the row's Margin Ratio or initial margin. Clear one or the other.");
            }
            return Real.ZERO;
        }
        if (agreed != null) {
            return agreed;
        }
        return initialMargin.signum() == 0
                ? Real.ONE
                : Real.of(initialMargin).dividedBy(Real.of(terms.required(INITIAL_MARKET_VALUE, Terms::positive)));
    }

    /** A Margin Ratio is a multiplier. A haircut h means 1 / (1 − h). */
    private static @Nullable Real agreedRatio(Terms terms) {
        BigDecimal ratio = terms.optional(MARGIN_RATIO, Row::ratio);
        BigDecimal haircut = terms.optional(HAIRCUT, Row::rate);
        if (ratio != null && haircut != null) {
            throw terms.refusal(HAIRCUT, "stands beside a margin_ratio. Give one of the two.");
        }
        if (ratio != null && ratio.signum() != 0 && ratio.compareTo(LEAST_RATIO) < 0) {
            throw terms.refusal(
                    MARGIN_RATIO, "is too small for a multiplier such as 1.02. If it is a haircut, put it in haircut.");
        }
        if (haircut != null && haircut.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw terms.refusal(
                    HAIRCUT, "is 100% or more. If it is a multiplier such as 102%, put it in margin_ratio.");
        }
        return haircut != null ? Real.ONE.minus(Real.of(haircut)).inverse() : ratio != null ? Real.of(ratio) : null;
    }

    private static Delivery delivery(Terms terms) {
        LocalDate start = terms.required(LegTerm.START_DATE.bare(), Terms::date);
        LocalDate end = terms.optional(LegTerm.END_DATE.bare(), Terms::date);
        if (end != null && end.isBefore(start)) {
            throw terms.refusal(LegTerm.END_DATE.bare(), "is before the start, " + start + ". Check both dates.");
        }
        return new Delivery(
                terms.required(SECURITY_ID, Row::text),
                terms.required(QUANTITY, Terms::positive),
                start,
                end,
                terms.optional(UNSETTLED, Row::yesNo, false));
    }
}
