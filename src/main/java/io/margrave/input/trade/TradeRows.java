package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.AGREEMENT_ID;
import static io.margrave.input.trade.TradeColumns.BARRIER_TYPE;
import static io.margrave.input.trade.TradeColumns.BOOK;
import static io.margrave.input.trade.TradeColumns.FEES_PAID;
import static io.margrave.input.trade.TradeColumns.FEES_RECEIVED;
import static io.margrave.input.trade.TradeColumns.FEE_CURRENCY;
import static io.margrave.input.trade.TradeColumns.GROUP;
import static io.margrave.input.trade.TradeColumns.PRODUCT;
import static io.margrave.input.trade.TradeColumns.TRADE_ID;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.market.Market;
import io.margrave.market.Quotations;
import io.margrave.trade.Fee;
import io.margrave.trade.Product;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import io.margrave.trade.Unmodelled;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads rows of the trades table. Safe to share between threads. */
public final class TradeRows {
    private final InterestProducts interest;
    private final FxProducts fx;
    private final FinancingProducts financing;
    private final Quotations quotations;

    public TradeRows(Market market, Warnings warnings) {
        LegReader legs = new LegReader(market.indices(), warnings);
        interest = new InterestProducts(legs, new FxResets(market), market.date());
        fx = new FxProducts(market.date());
        financing = new FinancingProducts(legs);
        quotations = market.quotations();
    }

    /** Refuses a row with a term that is missing, unreadable, contradictory or without effect. */
    public Trade read(Row row, String agreementId, TradeDefaults defaults) {
        Terms terms = new Terms(row);
        String id = terms.required(TRADE_ID, Row::text);
        terms.allow(AGREEMENT_ID);
        String group = terms.optional(GROUP, Row::text);
        String book = terms.optional(BOOK, Row::name);
        ProductType type = terms.required(PRODUCT, (cells, column) -> cells.keyword(column, ProductType.class));
        Product exotic = OptionReader.exotic(row, type);
        try {
            Product product = exotic != null ? exotic : product(terms, type, defaults);
            if (product instanceof Unmodelled) {
                return new Trade(id, agreementId, group, book, defaults, product);
            }
            List<Fee> fees = type.family() == ProductType.Family.DERIVATIVES ? fees(terms) : List.of();
            terms.requireAllRead(type);
            return new Trade(id, agreementId, group, book, defaults, product, fees);
        } catch (Refusal refusal) {
            // Barriers come in more kinds than the columns can describe, and a quotation values any of them.
            if (!OptionReader.hasBarrier(row) || quotations.of(id).isEmpty()) {
                throw refusal;
            }
            return new Trade(
                    id, agreementId, group, book, defaults, new Unmodelled(type, BARRIER_TYPE.name(), "this barrier"));
        }
    }

    private static List<Fee> fees(Terms terms) {
        if (!terms.has(FEES_PAID) && !terms.has(FEES_RECEIVED)) {
            return List.of();
        }
        Currency currency = terms.required(FEE_CURRENCY, Row::currency);
        List<Fee> fees = new ArrayList<>();
        for (Column side : List.of(FEES_PAID, FEES_RECEIVED)) {
            if (terms.has(side)) {
                terms.required(side, (row, column) -> row.steps(column, Terms::notNegative))
                        .forEach((date, amount) -> fees.add(new Fee(
                                Money.of(currency, side.equals(FEES_PAID) ? amount.negate() : amount),
                                Days.requireCovered(date))));
            }
        }
        return List.copyOf(fees);
    }

    /** For a trade without a model, whose terms are not read: the latest of the dates that can end it, as one of {@link Days}. */
    public static OptionalInt lastStatedDay(Row row) {
        try {
            return Stream.of(Column.of("end_date"), TradeColumns.SETTLEMENT_DATE, TradeColumns.EXPIRY_DATE)
                    .filter(row::has)
                    .mapToInt(column -> Days.of(row.date(column)))
                    .max();
        } catch (Refusal unreadable) {
            return OptionalInt.empty();
        }
    }

    private Product product(Terms terms, ProductType type, TradeDefaults defaults) {
        return switch (type) {
            case SWAP, CROSS_CURRENCY_SWAP -> interest.swap(terms, type, defaults);
            case FRA -> interest.fra(terms, defaults);
            case CAP, FLOOR -> interest.capFloor(terms, type, defaults);
            case SWAPTION -> interest.swaption(terms, defaults);
            case FX_SPOT, FX_FORWARD -> fx.forward(terms, type);
            case FX_SWAP -> fx.swap(terms);
            case NDF -> fx.ndf(terms);
            case FX_OPTION, NDO -> fx.option(terms, type);
            case REPO -> financing.repo(terms);
            case SECURITIES_LOAN -> financing.loan(terms);
            case OTHER -> new Unmodelled(type, PRODUCT.name(), "product OTHER");
        };
    }
}
