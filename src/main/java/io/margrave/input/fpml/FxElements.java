package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.ProductType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spot, forward and non-deliverable trades, and options. */
record FxElements(Confirmation trade, LocalDate tradeDate) {
    private static final int SPOT_DAYS = 2;

    private record Amount(String currency, BigDecimal amount) {

        static Amount of(Term money) {
            return new Amount(money.get("currency").text(), money.get("amount").decimal());
        }
    }

    void singleLeg(Term leg) {
        TradeCells cells = trade.cells().put("product", ProductType.FX_FORWARD);
        Term one = leg.get("exchangedCurrency1").skip("settlementInformation");
        Term other = leg.get("exchangedCurrency2").skip("settlementInformation");
        boolean wePayOne = trade.parties().payer(one) == Party.US;
        if (wePayOne == (trade.parties().payer(other) == Party.US)) {
            throw leg.invalid("has one party pay both currencies");
        }
        Amount bought = Amount.of((wePayOne ? other : one).get("paymentAmount"));
        Amount sold = Amount.of((wePayOne ? one : other).get("paymentAmount"));
        LocalDate valueDate = leg.skip("dealtCurrency", "tenorName", "tenorPeriod")
                .get("valueDate")
                .date();
        Term rate = leg.get("exchangeRate");
        Optional<Term> cash = leg.find("nonDeliverableSettlement");
        boolean buysReference = putAmounts(bought, sold, cash);
        cells.putSide(buysReference ? Party.US : Party.THEM)
                .put("settlement_date", valueDate)
                .put("pair", pair(rate.get("quotedCurrencyPair"), bought, sold))
                .put("rate", rate.get("rate").decimal());
        if (cash.isPresent()) {
            cells.put("product", ProductType.NDF).put("fixing_date", fixing(cash.get(), bought, sold));
        } else if (!rate.has("forwardPoints")
                && !valueDate.isAfter(trade.dates().weekdays().shift(tradeDate, SPOT_DAYS))) {
            cells.put("product", ProductType.FX_SPOT);
        }
        rate.skip("spotRate", "forwardPoints", "pointValue", "crossRate");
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
        trade.premium(option, buyer);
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
        fixing.find("fxSpotRateSource").ifPresent(sources -> {
            Term source = sources.skip("secondaryRateSource", "fixingTime")
                    .get("primaryRateSource")
                    .skip("rateSource", "rateSourcePageHeading");
            trade.cells()
                    .put(
                            "fx_source",
                            source.get(source.has("rateSourcePage") ? "rateSourcePage" : "rateSource")
                                    .text());
        });
        return fixing.get("fixingDate").date();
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
