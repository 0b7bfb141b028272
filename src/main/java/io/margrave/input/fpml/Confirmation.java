package io.margrave.input.fpml;

import io.margrave.basics.Party;
import io.margrave.market.Indices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
                "hedgingParty",
                "documentation",
                "governingLaw");
        RateElements rates = new RateElements(this);
        FxElements fx = new FxElements(this, header.get("tradeDate").date());
        Map<String, Consumer<Term>> readers = Map.of(
                "swap", rates::swap,
                "fra", rates::fra,
                "capFloor", rates::capFloor,
                "swaption", new SwaptionElement(this)::read,
                "fxSingleLeg", fx::singleLeg,
                "fxOption", fx::option);
        Optional<String> product =
                readers.keySet().stream().filter(trade::has).sorted().findFirst();
        product.ifPresent(name -> Objects.requireNonNull(readers.get(name)).accept(withoutLabels(trade.get(name))));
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
        return product.skip("primaryAssetClass", "secondaryAssetClass", "productType", "productId", "assetClass");
    }

    Dates dates() {
        return new Dates(indices.calendars());
    }

    /** The Buyer's one payment for an option. */
    void premium(Term option, Party buyer) {
        option.find("premium").ifPresent(premium -> {
            if (parties.payer(premium) != buyer) {
                throw premium.unsupported("is paid by the Seller");
            }
            premium.skip(
                    "settlementInformation",
                    "quote",
                    "paymentType",
                    "premiumType",
                    "pricePerOption",
                    "percentageOfNotional");
            Term amount = premium.get("paymentAmount");
            cells.put("premium", amount.get("amount").decimal())
                    .put("premium_currency", amount.get("currency").text())
                    .put("premium_date", dates().adjusted(premium.get("paymentDate")));
        });
    }
}
