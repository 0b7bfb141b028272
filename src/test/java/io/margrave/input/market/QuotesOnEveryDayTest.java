package io.margrave.input.market;

import static com.opengamma.strata.basics.date.BusinessDayConventions.MODIFIED_FOLLOWING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.input.table.Row;
import io.margrave.market.Market;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each quote is entered as a trade, on dates from the manual's conventions and Strata's date arithmetic. */
class QuotesOnEveryDayTest {
    private static final double NOTIONAL = 1e10;

    /** A row of the manual's table. The last two are blank where there is no term index. */
    private record Quoting(
            String currency,
            String centre,
            int spotDays,
            boolean monthEnds,
            String overnight,
            int lag,
            String basis,
            String term,
            String fixedLeg) {

        /** Fixed against floating from spot, as the cells from {@code currency} to {@code receive_day_count}. */
        String swap(LocalDate today, String tenor, String rate, boolean onTerm) {
            HolidayCalendar days =
                    HolidayCalendarId.of(centre).resolve(Calendars.standard().referenceData());
            LocalDate spot = days.nextOrSame(days.shift(today, spotDays));
            Period length = Period.parse("P" + tenor);
            boolean monthEnd = monthEnds && length.toTotalMonths() > 0 && days.isLastBusinessDayOfMonth(spot);
            LocalDate end = monthEnd ? YearMonth.from(spot.plus(length)).atEndOfMonth() : spot.plus(length);
            return String.join(
                    ",",
                    currency,
                    spot.toString(),
                    (length.toTotalMonths() < 12 ? MODIFIED_FOLLOWING.adjust(end, days) : end).toString(),
                    monthEnd ? "EOM" : "",
                    centre,
                    onTerm ? "0" : String.valueOf(lag),
                    rate,
                    onTerm ? fixedLeg : basis,
                    onTerm ? term + ",6M" : overnight + ",1Y",
                    basis);
        }
    }

    private static final List<Quoting> MARKETS = List.of(
            new Quoting("CZK", "CZPR", 2, false, "CZEONIA", 0, "ACT/360", "PRIBOR 6M", "ACT/360"),
            new Quoting("EUR", "EUTA", 2, true, "ESTR", 1, "ACT/360", "EURIBOR 6M", "30/360"),
            new Quoting("PLN", "PLWA", 2, false, "POLSTR", 0, "ACT/365F", "WIBOR 6M", "Actual/365"),
            new Quoting("HUF", "HUBU", 2, false, "HUFONIA", 0, "ACT/360", "BUBOR 6M", "ACT/365F"),
            new Quoting("USD", "USNY", 2, true, "SOFR", 2, "ACT/360", "", ""),
            new Quoting("GBP", "GBLO", 0, true, "SONIA", 0, "ACT/365F", "", ""),
            new Quoting("CHF", "CHZU", 2, true, "SARON", 2, "ACT/360", "", ""),
            new Quoting("JPY", "JPTO", 2, true, "TONAR", 2, "ACT/365F", "", ""));

    @Test
    void everyCurrencyRepricesItsQuotesOnEveryDayOfAYear(@TempDir Path folder) {
        Random random = new Random(12);
        LocalDate.of(2026, 1, 1).datesUntil(LocalDate.of(2027, 1, 1)).forEach(today -> reprice(today, random, folder));
    }

    private static void reprice(LocalDate today, Random random, Path folder) {
        StringBuilder quotes = new StringBuilder("curve,instrument,tenor,quote\n");
        StringBuilder trades = new StringBuilder(
                "trade_id,agreement_id,product,notional,business_day_convention,rate_decimals,pay_frequency,"
                        + "currency,start_date,end_date,roll,calendar,payment_lag,pay_fixed_rate,pay_day_count,"
                        + "receive_index,receive_frequency,receive_day_count\n");
        StringBuilder fixings = new StringBuilder("index,date,rate\n");
        int count = 0;
        for (Quoting market : MARKETS) {
            int level = random.nextInt(900) - 60;
            if (!market.term().isEmpty()) {
                // On a holiday, a trade from spot needs the fixing of the Business Day before.
                LocalDate day = Calendars.standard().named(market.centre()).previousOrSame(today);
                fixings.append(market.term() + "," + day + "," + level + "bp\n");
            }
            for (String quote : List.of("OIS,1W", "OIS,2W", "OIS,1M", "OIS,1Y", "OIS,3Y", "SWAP,18M", "SWAP,5Y")) {
                boolean onTerm = quote.startsWith("SWAP");
                if (!onTerm || !market.term().isEmpty()) {
                    String rate = (level + random.nextInt(40)) + "bp";
                    String curve = onTerm ? market.term() : market.currency() + "|" + market.overnight();
                    quotes.append(curve + "," + quote + "," + rate + "\n");
                    trades.append("T,A,SWAP,10000000000,MODIFIED_FOLLOWING,10,1Y,")
                            .append(market.swap(today, quote.substring(quote.indexOf(',') + 1), rate, onTerm))
                            .append('\n');
                    count++;
                }
            }
        }
        MarketFolder job = new MarketFolder(folder)
                .on(today)
                .with("curve-quotes", quotes.toString())
                .with("fixings", fixings.toString())
                .with("trades", trades.toString());
        Market market = job.market();
        Valuer valuer = new Valuer(market, CashflowScope.NONE);
        List<Row> rows = job.tradeRows();

        assertThat(rows).hasSize(count);
        for (Row row : rows) {
            Currency currency = Currency.of(row.text(MarketColumns.CURRENCY));
            double value = valuer.value(MarketFolder.trade(row, market), currency)
                    .value()
                    .toReal()
                    .toDouble();
            assertThat(value / NOTIONAL)
                    .as("%s on %s, row %d", currency, today, rows.indexOf(row))
                    .isCloseTo(0, within(1e-8));
        }
    }
}
