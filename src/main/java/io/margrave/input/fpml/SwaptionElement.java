package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.trade.OptionTerms.Settlement;
import io.margrave.trade.OptionTerms.Style;
import io.margrave.trade.ProductType;
import java.time.LocalDate;
import java.util.Locale;

/** Swaptions. One that is not European is only ever valued by a quotation, so its last day is all that matters. */
record SwaptionElement(Confirmation trade) {

    void read(Term swaption) {
        TradeCells cells = trade.cells().put("product", ProductType.SWAPTION);
        Party buyer = trade.parties().buyer(swaption);
        cells.putSide(buyer);
        trade.premium(swaption, buyer);
        swaption.skip("exerciseProcedure", "calculationAgent", "physicalSettlement");
        if (swaption.find("swaptionStraddle").filter(Term::isTrue).isPresent()) {
            throw swaption.get("swaptionStraddle").unsupported("makes it two options");
        }
        Style style = swaption.has("americanExercise")
                ? Style.AMERICAN
                : swaption.has("bermudaExercise") ? Style.BERMUDAN : Style.EUROPEAN;
        Term exercise = swaption.get(
                style == Style.BERMUDAN ? "bermudaExercise" : style.name().toLowerCase(Locale.ROOT) + "Exercise");
        LocalDate expiry = style == Style.BERMUDAN
                ? last(exercise.get("bermudaExerciseDates").get("adjustableDates"))
                : trade.dates().adjusted(exercise.get("expirationDate"));
        exercise.skip("earliestExerciseTime", "expirationTime");
        if (style != Style.EUROPEAN) {
            exercise.skipAll();
        }
        cells.put("exercise_style", style).put("expiry_date", expiry);
        swaption.find("cashSettlement").ifPresent(cash -> cashSettlement(cash, exercise, expiry));
        new RateElements(trade).legs(Confirmation.withoutLabels(swaption.get("swap")), buyer);
    }

    private LocalDate last(Term adjustableDates) {
        LocalDate last = adjustableDates.get("unadjustedDate").date();
        for (Term date : adjustableDates.all("unadjustedDate")) {
            last = date.date().isAfter(last) ? date.date() : last;
        }
        return trade.dates().adjustmentOf(adjustableDates).adjust(last);
    }

    /** IR 3(5)(b) pays the swap's mid value at expiry, as the cash price method does. The par yield methods do not. */
    private void cashSettlement(Term cash, Term exercise, LocalDate expiry) {
        Term method =
                cash.skip("cashSettlementValuationTime").get("cashPriceMethod").skip("cashSettlementReferenceBanks");
        method.get("quotationRateType").require("Mid");
        Term payment = cash.get("cashSettlementPaymentDate");
        LocalDate paid = payment.has("adjustableDates")
                ? last(payment.get("adjustableDates"))
                : from(exercise, expiry, payment.get("relativeDate"));
        cash.find("cashSettlementValuationDate").ifPresent(valuation -> {
            boolean fromPayment = valuation.get("dateRelativeTo").pointsInto(payment);
            if (!(fromPayment ? from(payment, paid, valuation) : from(exercise, expiry, valuation)).equals(expiry)) {
                throw valuation.unsupported("is not the expiry, " + expiry);
            }
        });
        trade.cells()
                .put("settlement", Settlement.CASH)
                .put("settlement_date", paid)
                .put(
                        "cash_settlement_currency",
                        method.get("cashSettlementCurrency").text());
    }

    private LocalDate from(Term anchor, LocalDate anchorDate, Term relativeDate) {
        relativeDate.get("dateRelativeTo").requirePointsInto(anchor);
        return trade.dates().offset(relativeDate).apply(anchorDate);
    }
}
