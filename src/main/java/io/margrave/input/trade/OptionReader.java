package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.BARRIER_LEVEL;
import static io.margrave.input.trade.TradeColumns.BARRIER_TYPE;
import static io.margrave.input.trade.TradeColumns.EXERCISED;
import static io.margrave.input.trade.TradeColumns.EXERCISED_ON;
import static io.margrave.input.trade.TradeColumns.EXERCISE_DATES;
import static io.margrave.input.trade.TradeColumns.EXERCISE_STYLE;
import static io.margrave.input.trade.TradeColumns.EXPIRY_DATE;
import static io.margrave.input.trade.TradeColumns.OTHER_BARRIERS;
import static io.margrave.input.trade.TradeColumns.PREMIUM;
import static io.margrave.input.trade.TradeColumns.PREMIUM_CURRENCY;
import static io.margrave.input.trade.TradeColumns.PREMIUM_DATE;
import static io.margrave.input.trade.TradeColumns.SETTLEMENT;
import static io.margrave.input.trade.TradeColumns.SIDE;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.OptionTerms.Exercise;
import io.margrave.trade.OptionTerms.Settlement;
import io.margrave.trade.OptionTerms.Style;
import io.margrave.trade.Premium;
import io.margrave.trade.ProductType;
import io.margrave.trade.Unmodelled;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what all options have in common. */
final class OptionReader {

    private OptionReader() {}

    static OptionTerms read(Terms terms, Settlement usual, LocalDate today) {
        Party buyer = terms.required(SIDE, Terms::buyer);
        LocalDate expiry = terms.required(EXPIRY_DATE, Terms::date);
        Style style = terms.optional(EXERCISE_STYLE, (row, column) -> row.keyword(column, Style.class), Style.EUROPEAN);
        Exercise exercise = exercise(terms, style, expiry, today);
        OptionTerms option = new OptionTerms(
                buyer,
                expiry,
                style,
                terms.optional(SETTLEMENT, (row, column) -> row.keyword(column, Settlement.class), usual),
                exercise.on() == null ? terms.optional(EXERCISED, Row::yesNo) : Boolean.TRUE,
                premium(terms),
                exercise);
        if (option.isExercised()
                && option.style() == Style.EUROPEAN
                && option.expiry().isAfter(today)) {
            throw terms.refusal(
                    EXERCISED,
                    "cannot be: a European option is exercised on its expiry, " + option.expiry()
                            + ". Clear it until then.");
        }
        return option;
    }

    private static Exercise exercise(Terms terms, Style style, LocalDate expiry, LocalDate today) {
        List<LocalDate> dates =
                style == Style.BERMUDAN ? terms.optional(EXERCISE_DATES, Terms::orderedDates, List.of()) : List.of();
        if (!dates.isEmpty() && !dates.get(dates.size() - 1).equals(expiry)) {
            throw terms.refusal(EXERCISE_DATES, "does not end with the expiry, " + expiry + ". Check both.");
        }
        LocalDate on = terms.optional(EXERCISED_ON, Terms::date);
        if (on == null) {
            return new Exercise(dates, null);
        }
        if (!terms.optional(EXERCISED, Row::yesNo, true)) {
            throw terms.refusal(EXERCISED_ON, "records an exercise, and exercised is NO. Mend one or the other.");
        }
        if (on.isAfter(today)) {
            throw terms.refusal(EXERCISED_ON, "is after the valuation date. Clear it until then.");
        }
        if (style == Style.EUROPEAN
                ? !on.equals(expiry)
                : on.isAfter(expiry) || !(dates.isEmpty() || dates.contains(on))) {
            throw terms.refusal(
                    EXERCISED_ON,
                    "is not a day on which this option may be exercised. Check exercise_style, exercise_dates and expiry_date.");
        }
        return new Exercise(dates, on);
    }

    static @Nullable Premium premium(Terms terms) {
        BigDecimal amount = terms.optional(PREMIUM, Terms::notNegative);
        if (amount == null || (amount.signum() == 0 && !terms.has(PREMIUM_DATE) && !terms.has(PREMIUM_CURRENCY))) {
            return null;
        }
        return new Premium(
                Money.of(terms.required(PREMIUM_CURRENCY, Row::currency), amount),
                terms.required(PREMIUM_DATE, Terms::date));
    }

    /** A barrier other than that of a foreign exchange option, an Asian style or a term in words leaves the trade to a quotation. */
    static @Nullable Unmodelled exotic(Row row, ProductType type) {
        boolean fxOption = type == ProductType.FX_OPTION || type == ProductType.NDO;
        if (row.has(TradeColumns.UNMODELLED)) {
            return new Unmodelled(type, TradeColumns.UNMODELLED.name(), row.text(TradeColumns.UNMODELLED));
        }
        for (Column barrier : OTHER_BARRIERS) {
            if (row.has(barrier)) {
                return new Unmodelled(type, barrier.name(), "a barrier given in " + barrier);
            }
        }
        if (!fxOption && hasBarrier(row)) {
            return new Unmodelled(
                    type,
                    (row.has(BARRIER_TYPE) ? BARRIER_TYPE : BARRIER_LEVEL).name(),
                    "a " + type + " with a barrier");
        }
        if (row.has(EXERCISE_STYLE) && row.text(EXERCISE_STYLE).equalsIgnoreCase("ASIAN")) {
            return new Unmodelled(type, EXERCISE_STYLE.name(), "an Asian option");
        }
        return fxOption && row.has(LegTerm.AVERAGING.bare())
                ? new Unmodelled(type, LegTerm.AVERAGING.bare().name(), "an Asian option")
                : null;
    }

    static boolean hasBarrier(Row row) {
        return row.has(BARRIER_TYPE) || row.has(BARRIER_LEVEL);
    }
}
