package io.margrave.input.trade;

import static io.margrave.input.trade.TradeColumns.AGREEMENT_ID;
import static io.margrave.input.trade.TradeColumns.BOOK;
import static io.margrave.input.trade.TradeColumns.GROUP;
import static io.margrave.input.trade.TradeColumns.PRODUCT;
import static io.margrave.input.trade.TradeColumns.TRADE_ID;

import io.margrave.basics.Warnings;
import io.margrave.input.table.Row;
import io.margrave.market.Market;
import io.margrave.trade.Product;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import io.margrave.trade.Unmodelled;

/** Reads rows of the trades table. Safe to share between threads. */
public final class TradeRows {
    private final InterestProducts interest;
    private final FxProducts fx;
    private final FinancingProducts financing;

    public TradeRows(Market market, Warnings warnings) {
        LegReader legs = new LegReader(market.indices(), warnings);
        interest = new InterestProducts(legs, market.date());
        fx = new FxProducts(market.date());
        financing = new FinancingProducts(legs);
    }

    /** Refuses a row with a term that is missing, unreadable, contradictory or without effect. */
    public Trade read(Row row, TradeDefaults defaults) {
        Terms terms = new Terms(row);
        String id = terms.required(TRADE_ID, Row::text);
        String agreementId = terms.required(AGREEMENT_ID, Row::text);
        String group = terms.optional(GROUP, Row::text);
        String book = terms.optional(BOOK, Row::text);
        ProductType type = terms.required(PRODUCT, (cells, column) -> cells.keyword(column, ProductType.class));
        Product exotic = OptionReader.exotic(row, type);
        Product product = exotic != null ? exotic : product(terms, type, defaults);
        if (!(product instanceof Unmodelled)) {
            terms.requireAllRead(type);
        }
        return new Trade(id, agreementId, group, book, defaults, product);
    }

    private Product product(Terms terms, ProductType type, TradeDefaults defaults) {
        return switch (type) {
            case SWAP, CROSS_CURRENCY_SWAP -> interest.swap(terms, type, defaults);
            case FRA -> interest.fra(terms, defaults);
            case CAP, FLOOR -> interest.capFloor(terms, type, defaults);
            case SWAPTION -> interest.swaption(terms, defaults);
            case FX_SPOT, FX_FORWARD -> fx.forward(terms, type);
            case NDF -> fx.ndf(terms);
            case FX_OPTION, NDO -> fx.option(terms, type);
            case REPO -> financing.repo(terms);
            case SECURITIES_LOAN -> financing.loan(terms);
            case OTHER -> new Unmodelled(type, PRODUCT.name(), "product OTHER");
        };
    }
}
