package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.BID;
import static io.margrave.input.market.MarketColumns.CURRENCY;
import static io.margrave.input.market.MarketColumns.DATE;
import static io.margrave.input.market.MarketColumns.TRADE_ID;

import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import io.margrave.market.Quotation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** {@code quotations}: dealers' prices for trades (MA 1(3)). */
final class QuotationTable {
    private static final Column OFFER = Column.of("offer");
    private static final Column DEALER = Column.of("dealer");

    static final Schema SCHEMA =
            Schema.of("quotations").required(TRADE_ID, CURRENCY, BID, OFFER).optional(DEALER, DATE);

    private record Key(String tradeId, String dealer, LocalDate date) {}

    private QuotationTable() {}

    static List<Quotation> read(Loading loading) {
        Distinct<Key, Quotation> quotations =
                new Distinct<>("the same trade, dealer and date", "Keep the right one, or name their dealers.");
        loading.read(InputKind.QUOTATIONS, SCHEMA, row -> {
            Key key = new Key(
                    row.text(TRADE_ID),
                    row.has(DEALER) ? row.text(DEALER) : "",
                    row.has(DATE) ? row.date(DATE) : loading.today());
            BigDecimal bid = Distinct.plain(row.decimal(BID));
            BigDecimal offer = Distinct.plain(row.decimal(OFFER));
            quotations.put(
                    key,
                    new Quotation(key.tradeId(), key.dealer(), row.currency(CURRENCY), bid, offer, key.date()),
                    row);
        });
        return quotations.values();
    }
}
