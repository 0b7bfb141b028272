package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.ProductType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spot, forward and non-deliverable trades, swaps and options. */
record FxElements(Confirmation trade, LocalDate tradeDate) {
    private static final int SPOT_DAYS = 2;

    private record Amount(String currency, BigDecimal amount) {

        static Amount of(Term money) {
            return new Amount(money.get("currency").text(), money.get("amount").decimal());
        }
    }

    /** One exchange of two currencies, as we see it. */
    private record Exchange(Amount bought, Amount sold, LocalDate valueDate, String pair, Term rate) {}

    private Exchange exchange(Term leg) {
        Term one = leg.get("exchangedCurrency1").skip("settlementInformation");
        Term other = leg.get("exchangedCurrency2").skip("settlementInformation");
        boolean wePayOne = trade.parties().payer(one) == Party.US;
        if (wePayOne == (trade.parties().payer(other) == Party.US)) {
            throw leg.invalid("has one party pay both currencies");
        }
        Amount bought = Amount.of((wePayOne ? other : one).get("paymentAmount"));
        Amount sold = Amount.of((wePayOne ? one : other).get("paymentAmount"));
        leg.skip("dealtCurrency", "tenorName", "tenorPeriod", "tradeIdentifierReference", "disruption");
        Term rate = leg.get("exchangeRate").skip("spotRate", "forwardPoints", "pointValue", "crossRate");
        return new Exchange(
                bought, sold, leg.get("valueDate").date(), pair(rate.get("quotedCurrencyPair"), bought, sold), rate);
    }

    /** The Reference Currency is the one that we buy in the near leg. */
    void swap(Term swap) {
        TradeCells cells = trade.cells().put("product", ProductType.FX_SWAP);
        Exchange near = exchange(swap.get("nearLeg"));
        Exchange far = exchange(swap.get("farLeg"));
        if (!far.sold().currency().equals(near.bought().currency())
                || !far.pair().equals(near.pair())) {
            throw swap.get("farLeg").unsupported("does not reverse the near leg, at a rate quoted the same way");
        }
        putAmounts(near.bought(), near.sold(), Optional.empty());
        cells.putSide(Party.US)
                .put("pair", near.pair())
                .put("rate", near.rate().get("rate").decimal())
                .put("settlement_date", near.valueDate())
                .put("far_reference_amount", far.sold().amount())
                .put("far_settlement_amount", far.bought().amount())
                .put("far_rate", far.rate().get("rate").decimal())
                .put("far_settlement_date", far.valueDate());
    }

    void singleLeg(Term leg) {
        TradeCells cells = trade.cells().put("product", ProductType.FX_FORWARD);
        Exchange exchange = exchange(leg);
        Amount bought = exchange.bought();
        Amount sold = exchange.sold();
        LocalDate valueDate = exchange.valueDate();
        Term rate = exchange.rate();
        Optional<Term> cash = leg.find("nonDeliverableSettlement");
        boolean buysReference = putAmounts(bought, sold, cash);
        cells.putSide(buysReference ? Party.US : Party.THEM)
                .put("settlement_date", valueDate)
                .put("pair", exchange.pair())
                .put("rate", rate.get("rate").decimal());
        if (cash.isPresent()) {
            cells.put("product", ProductType.NDF).put("fixing_date", fixing(cash.get(), bought, sold));
        } else if (!rate.has("forwardPoints")
                && !valueDate.isAfter(trade.dates().weekdays().shift(tradeDate, SPOT_DAYS))) {
            cells.put("product", ProductType.FX_SPOT);
        }
    }

    void option(Term option) {
        Optional<Term> cash = option.find("cashSettlement");
        TradeCells cells = trade.cells().put("product", cash.isPresent() ? ProductType.NDO : ProductType.FX_OPTION);
        Party buyer = trade.parties().buyer(option);
        Amount call = Amount.of(option.get("callCurrencyAmount"));
        Amount put = Amount.of(option.get("putCurrencyAmount"));
        Term strike = option.skip("soldAs", "tenorPeriod", "spotRate").get("strike");
        String pair = strike.get("strikeQuoteBasis")
                .oneOf(Map.of(
                        "CallCurrencyPerPutCurrency", put.currency() + "/" + call.currency(),
                        "PutCurrencyPerCallCurrency", call.currency() + "/" + put.currency()));
        cells.putSide(buyer)
                .put("option_type", putAmounts(call, put, cash) ? "CALL" : "PUT")
                .put("pair", pair)
                .put("rate", strike.get("rate").decimal());
        LocalDate expiry = exercise(option);
        if (cash.isPresent() && !fixing(cash.get(), call, put).equals(expiry)) {
            throw cash.get().unsupported("fixes on another day than the expiry, " + expiry);
        }
        option.find("features")
                .flatMap(features -> features.find("barrier"))
                .ifPresent(barrier ->
                        barrier(barrier, pair.equals(pair(barrier.get("quotedCurrencyPair"), call, put)), expiry));
        trade.premium(option, buyer);
    }

    /** The row quotes a barrier as it does the strike. */
    private void barrier(Term barrier, boolean quotedAsStrike, LocalDate expiry) {
        barrier.skip("informationSource", "observationStartTime", "observationEndTime");
        barrier.find("observationStartDate")
                .filter(start -> start.date().isAfter(tradeDate))
                .or(() -> barrier.find("observationEndDate")
                        .filter(end -> !end.date().equals(expiry)))
                .ifPresent(window -> {
                    throw window.unsupported("limits the barrier to part of the option's life");
                });
        boolean up = barrier.get("direction").oneOf(Map.of("Up", true, "Down", false));
        String effect = barrier.get("barrierType")
                .oneOf(Map.of(
                        "Knockin", "_IN", "ReverseKnockin", "_IN", "Knockout", "_OUT", "ReverseKnockout", "_OUT"));
        BigDecimal level = barrier.get("triggerRate").decimal();
        trade.cells()
                .put("barrier_type", (up == quotedAsStrike ? "UP" : "DOWN") + effect)
                .put(
                        "barrier_level",
                        quotedAsStrike || level.signum() == 0
                                ? level
                                : BigDecimal.ONE.divide(level, MathContext.DECIMAL64));
    }

    /** Gives the expiry. */
    private LocalDate exercise(Term option) {
        boolean american = option.has("americanExercise");
        Term exercise =
                option.get(american ? "americanExercise" : "europeanExercise").skip("expiryTime", "cutName");
        if (american && trade.dates().adjusted(exercise.get("commencementDate")).isAfter(tradeDate)) {
            throw exercise.get("commencementDate").unsupported("is after the trade date");
        }
        LocalDate expiry = exercise.get("expiryDate").date();
        trade.cells()
                .put("exercise_style", american ? OptionTerms.Style.AMERICAN : OptionTerms.Style.EUROPEAN)
                .put("expiry_date", expiry)
                .put(
                        "settlement_date",
                        exercise.get(american ? "latestValueDate" : "valueDate").date());
        return expiry;
    }

    /** Whether the first is the Reference Currency: it is, unless the trade is settled in it. */
    private boolean putAmounts(Amount first, Amount second, Optional<Term> cash) {
        String settled =
                cash.map(terms -> terms.get("settlementCurrency").text()).orElse(second.currency());
        boolean firstIsReference = settled.equals(second.currency());
        if (!firstIsReference && !settled.equals(first.currency())) {
            throw cash.orElseThrow().unsupported("is in a third currency");
        }
        Amount reference = firstIsReference ? first : second;
        Amount settlement = firstIsReference ? second : first;
        trade.cells()
                .put("reference_currency", reference.currency())
                .put("reference_amount", reference.amount())
                .put("settlement_currency", settlement.currency())
                .put("settlement_amount", settlement.amount());
        return firstIsReference;
    }

    /** Puts the rate's source, and gives the fixing date. */
    private LocalDate fixing(Term cash, Amount one, Amount other) {
        if (cash.has("rateSourceFixing")) {
            Term fixing = cash.get("rateSourceFixing");
            trade.cells()
                    .put(
                            "fx_source",
                            fixing.get("settlementRateSource")
                                    .get("settlementRateOption")
                                    .text());
            return trade.dates().adjusted(fixing.get("fixingDate"));
        }
        Term fixing = cash.get("fixing");
        pair(fixing.get("quotedCurrencyPair"), one, other);
        putSource(fixing, trade.cells());
        return fixing.get("fixingDate").date();
    }

    static void putSource(Term fixing, TradeCells cells) {
        fixing.find("fxSpotRateSource").ifPresent(sources -> {
            Term source = sources.skip("secondaryRateSource", "fixingTime")
                    .get("primaryRateSource")
                    .skip("rateSource", "rateSourcePageHeading");
            cells.put(
                    "fx_source",
                    source.get(source.has("rateSourcePage") ? "rateSourcePage" : "rateSource")
                            .text());
        });
    }

    private static String pair(Term quoted, Amount one, Amount other) {
        String first = quoted.get("currency1").text();
        String second = quoted.get("currency2").text();
        if (!new HashSet<>(List.of(first, second)).equals(new HashSet<>(List.of(one.currency(), other.currency())))) {
            throw quoted.unsupported("is not the trade's two currencies");
        }
        return quoted.get("quoteBasis")
                .oneOf(Map.of(
                        "Currency2PerCurrency1", first + "/" + second, "Currency1PerCurrency2", second + "/" + first));
    }
}
