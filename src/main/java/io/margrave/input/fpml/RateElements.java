package io.margrave.input.fpml;

import io.margrave.basics.Convention;
import io.margrave.basics.Party;
import io.margrave.market.RateIndex;
import io.margrave.trade.ProductType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Swaps, FRAs, caps and floors. */
record RateElements(Confirmation trade) {

    void swap(Term swap) {
        trade.cells().put("product", ProductType.SWAP);
        List<SwapStream> legs = legs(swap, Party.US);
        if (!legs.get(0).currency().equals(legs.get(1).currency())) {
            trade.cells().put("product", ProductType.CROSS_CURRENCY_SWAP);
        }
    }

    /** Puts both legs as this party pays and receives them. */
    List<SwapStream> legs(Term swap, Party party) {
        List<Term> streams = swap.all("swapStream");
        if (streams.size() != 2
                || trade.parties().payer(streams.get(0)) == trade.parties().payer(streams.get(1))) {
            throw swap.unsupported("does not have exactly one swapStream in each direction");
        }
        List<SwapStream> legs = streams.stream()
                .map(term -> new SwapStream(
                        term, trade, trade.cells().leg(trade.parties().payer(term) == party)))
                .toList();
        if (legs.get(0).exchange() != legs.get(1).exchange()) {
            throw swap.unsupported("has principalExchanges that differ between its legs");
        }
        trade.cells().put("notional_exchange", legs.get(0).exchange());
        lendNotional(legs.get(0), legs.get(1));
        lendNotional(legs.get(1), legs.get(0));
        passOverBreakClause(swap);
        return legs;
    }

    /** A known amount has no notional, and a row shows one. */
    private static void lendNotional(SwapStream leg, SwapStream other) {
        if (leg.isKnownAmount()) {
            boolean shared = leg.currency().equals(other.currency())
                    && !other.values("notional").isEmpty();
            leg.cells()
                    .put(
                            "notional",
                            shared ? other.values("notional").get(0) : Collections.max(leg.values("fixed_amount")));
        }
    }

    /** A break pays the trade's market value, and so leaves that as it is. A fee for it would not. */
    private static void passOverBreakClause(Term product) {
        product.find("earlyTerminationProvision").ifPresent(provision -> {
            provision
                    .find("optionalEarlyTermination")
                    .flatMap(option -> option.findAny("europeanExercise", "bermudaExercise", "americanExercise"))
                    .flatMap(exercise -> exercise.findAny("exerciseFee", "exerciseFeeSchedule"))
                    .ifPresent(fee -> {
                        throw fee.unsupported("ends the trade for other than its market value");
                    });
            provision.skipAll();
        });
    }

    /** A collar is a cap and a floor, each in a row of its own. */
    void capFloor(Term product) {
        TradeCells cells = trade.cells().put("product", ProductType.CAP);
        Term term = product.get("capFloorStream");
        Party payer = trade.parties().payer(term);
        SwapStream stream = new SwapStream(term, trade, cells);
        Term rate = stream.calculation().get("floatingRateCalculation");
        boolean cap = rate.has("capRateSchedule");
        if (cap && rate.has("floorRateSchedule")) {
            rate.get("capRateSchedule").get("buyer");
            rate.get("floorRateSchedule").get("buyer");
            putStrike(
                    stream,
                    cells.split("CAP", "FLOOR").put("product", ProductType.FLOOR),
                    rate.get("floorRateSchedule"),
                    payer);
        }
        cells.put("product", cap ? ProductType.CAP : ProductType.FLOOR);
        trade.premium(
                product, putStrike(stream, cells, rate.get(cap ? "capRateSchedule" : "floorRateSchedule"), payer));
        passOverBreakClause(product);
    }

    /** Gives the Buyer. */
    private static Party putStrike(SwapStream stream, TradeCells row, Term strike, Party payer) {
        Map<String, Party> sides = Map.of("Payer", payer, "Receiver", payer.other());
        Party buyer = strike.find("buyer").map(side -> side.oneOf(sides)).orElse(payer.other());
        if (strike.find("seller").filter(side -> side.oneOf(sides) == buyer).isPresent()) {
            throw strike.invalid("has one side as both buyer and seller");
        }
        stream.putSteps(row.putSide(buyer), "fixed_rate", stream.values(strike.name()), TradeCells::percent);
        return buyer;
    }

    void fra(Term fra) {
        TradeCells cells = trade.cells()
                .put("product", ProductType.FRA)
                .putSide(trade.parties().buyer(fra));
        LocalDate start = fra.get("adjustedEffectiveDate").date();
        LocalDate end = fra.get("adjustedTerminationDate").date();
        Term days = fra.get("calculationPeriodNumberOfDays");
        if (days.integer() != ChronoUnit.DAYS.between(start, end)) {
            throw days.invalid("is not the days from " + start + " to " + end);
        }
        cells.put("start_date", start)
                .put("end_date", end)
                .put("frequency", "TERM")
                .put("business_day_convention", Convention.NO_ADJUST)
                .put("currency", fra.get("notional").get("currency").text())
                .put("notional", fra.get("notional").get("amount").decimal())
                .put("fixed_rate", TradeCells.percent(fra.get("fixedRate").rate()))
                .put("day_count", SwapStream.dayCount(fra.get("dayCountFraction")))
                .put("index", fraIndex(fra, start));
        LocalDate payment = trade.dates().adjusted(fra.get("paymentDate"));
        if (!fra.get("fraDiscounting").oneOf(Map.of("ISDA", true, "NONE", false))) {
            cells.put("payment_dates", payment);
        } else if (payment.equals(start)) {
            cells.put("fra_discounting", "YES");
        } else {
            throw fra.get("paymentDate")
                    .unsupported("is not the start of the period, to which the amount is discounted");
        }
    }

    private RateIndex fraIndex(Term fra, LocalDate start) {
        RateOptions options = new RateOptions(trade.indices());
        RateIndex index = options.index(fra, fra.find("indexTenor"));
        List<RateIndex> tenors = fra.all("indexTenor").stream()
                .map(tenor -> options.index(fra, Optional.of(tenor)))
                .distinct()
                .toList();
        if (tenors.size() > 1) {
            trade.cells().putList("initial_stub_index", tenors);
            // The tenors' ends are adjusted as the payment is.
            Dates.Adjustment ends = fra.get("paymentDate")
                    .find("dateAdjustments")
                    .map(trade.dates()::adjustment)
                    .orElse(trade.dates().none());
            LocalDate end = fra.get("adjustedTerminationDate").date();
            if (ends.convention() != Convention.NO_ADJUST
                    && ends.adjust(start).equals(start)
                    && ends.adjust(end).equals(end)) {
                trade.cells().put("business_day_convention", ends.convention()).put("calendar", ends.calendar());
            }
        }
        Term offset = fra.get("fixingDateOffset");
        offset.get("dateRelativeTo").requirePointsInto(fra.get("adjustedEffectiveDate"));
        if (index.isOvernight()
                || !RateOptions.fixesOn(
                        index, start, trade.dates().offset(offset).apply(start))) {
            throw RateOptions.otherFixingDay(offset, index);
        }
        return index;
    }
}
