package io.margrave.input.fpml;

import io.margrave.basics.Convention;
import io.margrave.basics.Party;
import io.margrave.market.RateIndex;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swap.NotionalExchange;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Swaps, FRAs, caps and floors. */
record RateElements(Confirmation trade) {

    void swap(Term swap) {
        trade.cells().put("product", ProductType.SWAP);
        if (legs(swap, Party.US) > 1) {
            trade.cells().put("product", ProductType.CROSS_CURRENCY_SWAP);
        }
    }

    /** Puts both legs as this party pays and receives them, and gives the number of their currencies. */
    int legs(Term swap, Party party) {
        List<Term> streams = swap.all("swapStream");
        if (streams.size() != 2
                || trade.parties().payer(streams.get(0)) == trade.parties().payer(streams.get(1))) {
            throw swap.unsupported("does not have exactly one swapStream in each direction");
        }
        Set<String> currencies = new HashSet<>();
        Set<NotionalExchange> exchanges = EnumSet.noneOf(NotionalExchange.class);
        for (Term term : streams) {
            SwapStream stream = new SwapStream(
                    term, trade.dates(), trade.cells().leg(trade.parties().payer(term) == party));
            if (stream.calculation().has("fixedRateSchedule")) {
                stream.putRates("fixed_rate", stream.calculation().get("fixedRateSchedule"));
            } else {
                FloatingStream.read(stream, trade.indices());
            }
            currencies.add(stream.currency());
            exchanges.add(stream.exchange());
        }
        if (exchanges.size() > 1) {
            throw swap.unsupported("has principalExchanges that differ between its legs");
        }
        trade.cells().put("notional_exchange", exchanges.iterator().next());
        return currencies.size();
    }

    void capFloor(Term product) {
        TradeCells cells = trade.cells().put("product", ProductType.CAP);
        Term term = product.get("capFloorStream");
        Party buyer = trade.parties().payer(term).other();
        SwapStream stream = new SwapStream(term, trade.dates(), cells);
        FloatingStream.read(stream, trade.indices());
        Term rate = stream.calculation().get("floatingRateCalculation");
        boolean cap = rate.has("capRateSchedule");
        Term strike = rate.get(cap ? "capRateSchedule" : "floorRateSchedule");
        strike.find("buyer").ifPresent(side -> side.require("Receiver"));
        strike.find("seller").ifPresent(side -> side.require("Payer"));
        stream.putRates("fixed_rate", strike);
        cells.put("product", cap ? ProductType.CAP : ProductType.FLOOR).putSide(buyer);
        trade.premium(product, buyer);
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
                .put("fixed_rate", TradeCells.percent(fra.get("fixedRate").decimal()))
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
        RateIndex index = new RateOptions(trade.indices()).index(fra);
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
