package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.market.Indices;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads one {@code trade} into its cells. */
record Confirmation(Indices indices, Parties parties, TradeCells cells) {

    void read(Term trade) {
        if (!trade.name().equals("trade")) {
            throw trade.unsupported("is an event, not a trade as it now stands");
        }
        Term header = trade.get("tradeHeader");
        cells.put("trade_id", id(header));
        header.skipAll();
        trade.skip(
                "calculationAgent",
                "calculationAgentBusinessCenter",
                "brokerPartyReference",
                "determiningParty",
                "barrierDeterminationAgent",
                "approvals",
                "hedgingParty",
                "documentation",
                "governingLaw");
        RateElements rates = new RateElements(this);
        LocalDate tradeDate = header.get("tradeDate").date();
        FxElements fx = new FxElements(this, tradeDate);
        Map<String, Consumer<Term>> readers = Map.of(
                "swap",
                rates::swap,
                "fra",
                rates::fra,
                "capFloor",
                rates::capFloor,
                "swaption",
                new SwaptionElement(this, tradeDate)::read,
                "fxSingleLeg",
                fx::singleLeg,
                "fxSwap",
                fx::swap,
                "fxOption",
                fx::option);
        Optional<String> product =
                readers.keySet().stream().filter(trade::has).sorted().findFirst();
        product.ifPresent(name -> {
            Objects.requireNonNull(readers.get(name)).accept(withoutLabels(trade.get(name)));
            fees(trade, trade.get(name));
        });
        trade.requireAllUnderstood();
        if (product.isEmpty()) {
            throw trade.invalid("has no product");
        }
    }

    /** Our own id for it, else the first that it has. */
    private String id(Term header) {
        List<Term> identifiers = new ArrayList<>(header.all("partyTradeIdentifier"));
        identifiers.sort(Comparator.comparing(identifier ->
                identifier.find("partyReference").filter(parties::isUs).isEmpty()));
        return identifiers.stream()
                .flatMap(identifier -> identifier.find("versionedTradeId").orElse(identifier).find("tradeId").stream())
                .findFirst()
                .orElseThrow(() -> header.invalid("has no tradeId"))
                .text();
    }

    /** Passes over the labels that any product may have. */
    static Term withoutLabels(Term product) {
        return product.skip(
                "primaryAssetClass",
                "secondaryAssetClass",
                "productType",
                "productId",
                "assetClass",
                "embeddedOptionType");
    }

    Dates dates() {
        return new Dates(indices.calendars());
    }

    /** The Buyer's payment for an option. Further instalments, or a payment to the Buyer, are fees. */
    void premium(Term option, Party buyer) {
        option.find("premium")
                .filter(premium -> parties.payer(premium) == buyer)
                .ifPresent(premium -> {
                    Term amount = premium.get("paymentAmount");
                    cells.put("premium", amount.get("amount").decimal())
                            .put("premium_currency", amount.get("currency").text())
                            .put("premium_date", paymentDate(premium));
                });
    }

    /** A payment to or by a third party, such as a broker, is outside the agreement. */
    private void fees(Term trade, Term product) {
        List<Term> fees = new ArrayList<>(product.all("premium"));
        if (cells.has("premium")) {
            fees.remove(0);
        }
        fees.addAll(product.all("additionalPayment"));
        for (Term payment : trade.all("otherPartyPayment")) {
            if (parties.areBoth(payment)) {
                fees.add(payment);
            } else {
                payment.skipAll();
            }
        }
        Map<String, Map<LocalDate, BigDecimal>> byColumn = new HashMap<>();
        for (Term fee : fees) {
            Term amount = fee.get("paymentAmount");
            Term currency = amount.get("currency");
            if (!currency.text()
                    .equals(fees.get(0).get("paymentAmount").get("currency").text())) {
                throw fee.unsupported("is in another currency than the trade's first fee");
            }
            cells.put("fee_currency", currency.text());
            byColumn.computeIfAbsent(
                            parties.payer(fee) == Party.US ? "fees_paid" : "fees_received", unused -> new TreeMap<>())
                    .merge(paymentDate(fee), amount.get("amount").decimal(), BigDecimal::add);
        }
        byColumn.forEach((column, amounts) -> cells.putList(
                column,
                amounts.entrySet().stream()
                        .map(fee -> fee.getKey() + "=" + fee.getValue().toPlainString())
                        .toList()));
    }

    /** Passes over what only describes the payment. */
    private LocalDate paymentDate(Term payment) {
        payment.skip(
                "settlementInformation",
                "quote",
                "paymentType",
                "premiumType",
                "pricePerOption",
                "percentageOfNotional",
                "discountFactor",
                "presentValueAmount");
        return dates().adjusted(payment.get("paymentDate"));
    }
}
