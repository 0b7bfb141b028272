package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.trade.OptionTerms.Settlement;
import io.margrave.trade.OptionTerms.Style;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swaption.CashMethod;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Swaptions. A straddle is two, each in a row of its own. */
record SwaptionElement(Confirmation trade, LocalDate tradeDate) {
    private static final Map<String, Style> STYLES = Map.of(
            "europeanExercise", Style.EUROPEAN, "bermudaExercise", Style.BERMUDAN, "americanExercise", Style.AMERICAN);

    /** IR 3(5)(b) pays the swap's value at expiry, as all but the par yield method do. */
    private static final Map<String, CashMethod> METHODS = Map.of(
            "cashPriceMethod", CashMethod.CASH_PRICE,
            "cashPriceAlternateMethod", CashMethod.CASH_PRICE,
            "collateralizedCashPriceMethod", CashMethod.CASH_PRICE,
            "zeroCouponYieldAdjustedMethod", CashMethod.CASH_PRICE,
            "parYieldCurveUnadjustedMethod", CashMethod.PAR_YIELD);

    void read(Term swaption) {
        TradeCells cells = trade.cells().put("product", ProductType.SWAPTION);
        Party buyer = trade.parties().buyer(swaption);
        swaption.skip(
                "exerciseProcedure", "calculationAgent", "physicalSettlement", "swaptionAdjustedDates", "optionType");
        Term exercise = swaption.findAny("americanExercise", "bermudaExercise")
                .orElseGet(() -> swaption.get("europeanExercise"));
        Style style = Objects.requireNonNull(STYLES.get(exercise.name()));
        List<LocalDate> days =
                trade.dates().all(exercise).stream().sorted().distinct().toList();
        LocalDate expiry = days.get(days.size() - 1);
        cells.putSide(buyer).put("exercise_style", style).put("expiry_date", expiry);
        if (style == Style.BERMUDAN) {
            cells.putList("exercise_dates", days);
        }
        swaption.find("cashSettlement").ifPresent(cash -> cashSettlement(cash, expiry));
        Term swap = Confirmation.withoutLabels(swaption.get("swap"));
        if (swaption.find("swaptionStraddle").filter(Term::isTrue).isPresent()) {
            if (style != Style.EUROPEAN) {
                throw swaption.get("swaptionStraddle").unsupported("makes it two options that are not European");
            }
            new RateElements(new Confirmation(trade.indices(), trade.parties(), cells.split("1", "2")))
                    .legs(swap, buyer.other());
        }
        List<SwapStream> legs = new RateElements(trade).legs(swap, buyer);
        trade.premium(swaption, buyer);
        beyondTheModel(exercise, days, legs).ifPresent(term -> {
            if (style == Style.EUROPEAN) {
                throw term.unsupported("is a term that Margrave cannot honour");
            }
            cells.put("unmodelled", term);
            exercise.skipAll();
        });
    }

    /** Exercise in part is worth no more than exercise of the whole, unless a maximum forces it. */
    private Optional<Term> beyondTheModel(Term exercise, List<LocalDate> days, List<SwapStream> legs) {
        exercise.skip("earliestExerciseTime", "latestExerciseTime", "expirationTime", "partialExercise");
        LocalDate start =
                Collections.max(List.of(tradeDate, legs.get(0).periods().start(0)));
        return exercise.find("commencementDate")
                .filter(first -> trade.dates().adjusted(first).isAfter(start))
                .or(() -> exercise.find("relevantUnderlyingDate")
                        .filter(entry -> !entersWholePeriods(days, trade.dates().all(entry), legs)))
                .or(() -> exercise.find("multipleExercise").flatMap(parts -> parts.skip(
                                "notionalReference", "integralMultipleAmount", "minimumNotionalAmount")
                        .firstLeft()))
                .or(exercise::firstLeft);
    }

    /** Whether each exercise takes effect where each leg's next period starts, as IR 3(4) is read. */
    private static boolean entersWholePeriods(List<LocalDate> days, List<LocalDate> entries, List<SwapStream> legs) {
        return days.size() == entries.size()
                && IntStream.range(0, days.size())
                        .allMatch(i -> legs.stream().allMatch(leg -> entersAt(leg, days.get(i), entries.get(i))));
    }

    private static boolean entersAt(SwapStream leg, LocalDate exercise, LocalDate entry) {
        Periods periods = leg.periods();
        for (int period = 0; period < periods.count(); period++) {
            LocalDate start = periods.start(period);
            if (!start.isBefore(exercise)) {
                return (period == 0 && entry.isBefore(start))
                        || List.of(
                                        start,
                                        periods.unadjustedStart(period),
                                        leg.payments().adjustment().adjust(start))
                                .contains(entry);
            }
        }
        return false;
    }

    private void cashSettlement(Term cash, LocalDate expiry) {
        TradeCells cells = trade.cells().put("settlement", Settlement.CASH);
        Term method = cash.skip("cashSettlementValuationTime")
                .findAny(METHODS.keySet().stream().sorted().toArray(String[]::new))
                .orElseGet(() -> cash.get("cashPriceMethod"))
                .skip(
                        "cashSettlementReferenceBanks",
                        "settlementRateSource",
                        "mutuallyAgreedClearinghouse",
                        "agreedDiscountRate");
        method.get("quotationRateType").require("Mid");
        cells.put("cash_settlement_method", Objects.requireNonNull(METHODS.get(method.name())));
        method.find("cashSettlementCurrency")
                .ifPresent(currency -> cells.put("cash_settlement_currency", currency.text()));
        cash.find("cashSettlementPaymentDate")
                .ifPresent(payment -> cells.put(
                        "settlement_date", Collections.max(trade.dates().all(payment))));
        cash.find("cashSettlementValuationDate").ifPresent(valuation -> {
            if (!Collections.max(trade.dates().all(valuation)).equals(expiry)) {
                throw valuation.unsupported("is not the expiry, " + expiry);
            }
        });
    }
}
