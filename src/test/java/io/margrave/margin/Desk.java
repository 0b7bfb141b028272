package io.margrave.margin;

import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginLoader;
import io.margrave.input.margin.TradeBooking;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.market.Market;
import io.margrave.trade.Product;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuation;
import io.margrave.valuation.Valuer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A small book, taken from its files to its instructions without the batch job. It runs on Thursday 9 April 2026. */
public final class Desk {
    public final Tables tables = new Tables();

    private final Path folder;
    private final TreeMap<LocalDate, Day> published = new TreeMap<>();
    private String date = "2026-04-09";
    private String jobKeys = "";

    public Desk(Path folder) {
        this.folder = folder;
    }

    /** Agreement A, in CZK and with no interest on cash, unless the cells say otherwise. */
    public Desk agreement(String cells) {
        return row("agreements", "base_currency=CZK cash_interest_rate=0 " + cells);
    }

    public Desk derivative(String value) {
        return derivative(value, "");
    }

    /** A trade that is quoted at this value in CZK. The first is T1. */
    public Desk derivative(String value, String cells) {
        String id = "T" + (tables.of("trades").size() + 1);
        row("quotations", "trade_id=" + id + " currency=CZK bid=" + value + " offer=" + value);
        return row("trades", "trade_id=" + id + " product=OTHER " + cells);
    }

    /** Quotes the only derivative at a new value. */
    public Desk revalue(String value) {
        tables.of("quotations").get(0).putAll(Map.of("bid", value, "offer", value));
        return this;
    }

    public Desk share(String id, String price, String cells) {
        row("securities", "security_id=" + id + " kind=EQUITY currency=CZK " + cells);
        return row("prices", "security_id=" + id + " price=" + price);
    }

    public Desk held(String holder, String asset, String quantity) {
        return row("collateral", "holder=" + holder + " asset=" + asset + " quantity=" + quantity);
    }

    public Desk row(String table, String cells) {
        tables.add(table, cells);
        return this;
    }

    public Desk clear(String table) {
        tables.of(table).clear();
        return this;
    }

    public Desk on(String valuationDate) {
        date = valuationDate;
        return this;
    }

    public Desk job(String line) {
        jobKeys += line + "\n";
        return this;
    }

    public Path writeJob() {
        return tables.write(folder, date, jobKeys);
    }

    /** Also publishes the day, in place of an earlier run of that date. */
    public Day run() {
        JobFile job = JobFile.load(writeJob(), JobFile.Overrides.NONE);
        Day day = run(job, published.headMap(job.valuationDate()));
        published.put(job.valuationDate(), day);
        return day;
    }

    static Day run(JobFile job, Map<LocalDate, Day> earlier) {
        Problems problems = new Problems();
        Warnings warnings = new Warnings();
        Market market = MarketLoader.load(job, problems, warnings);
        MarginBook book = MarginLoader.load(job, market, problems, warnings);
        if (job.get(JobKeys.CARRY_FORWARD)) {
            CarryForward carry = new CarryForward(book, job.valuationDate(), warnings);
            earlier.forEach((date, day) -> carry.add(date, day.exposures(), day.instructions()));
            book = carry.book();
        }
        return calculate(job, market, book, problems, warnings, (key, product) -> List.of());
    }

    public static Day calculate(
            JobFile job,
            Market market,
            MarginBook book,
            Problems problems,
            Warnings warnings,
            BiFunction<GroupKey, Product, List<Distribution>> coupons) {
        List<Reject> rejects = new ArrayList<>(book.rejects());
        Map<GroupKey, GroupSums> sums = new TreeMap<>();
        Holds holds = new Holds();
        book.groups().forEach(key -> sums.put(key, new GroupSums()));
        TradeBooking booking = new TradeBooking(book.agreements(), warnings);
        TradeRows tradeRows = new TradeRows(market, warnings);
        Valuer valuer = new Valuer(market, CashflowScope.NONE);
        Table.read(job.files(InputKind.TRADES), TradeColumns.SCHEMA, problems, warnings, row -> {
            try {
                Agreement agreement = booking.agreementOf(row);
                Trade trade = tradeRows.read(row, agreement.id(), agreement.tradeDefaults());
                Valuation valuation = valuer.value(trade, agreement.baseCurrency());
                GroupSums group = sums.computeIfAbsent(agreement.groupOf(trade), unused -> new GroupSums());
                group.add(valuation, job.valuationDate());
                coupons.apply(agreement.groupOf(trade), trade.product()).forEach(group::add);
            } catch (Refusal refusal) {
                rejects.add(booking.reject(row, refusal));
                Hold hold = booking.holdOf(row);
                holds.add(hold);
                if (hold.group() != null) {
                    sums.computeIfAbsent(hold.group(), unused -> new GroupSums())
                            .addReject();
                }
            }
        });
        problems.throwIfAny();
        MarginCalculator calculator = new MarginCalculator(book, market, holds, warnings);
        List<GroupResult> results = new ArrayList<>();
        sums.forEach((key, groupSums) -> calculator.calculate(key, groupSums).ifPresent(results::add));
        results.forEach(result -> rejects.addAll(result.rejects()));
        return new Day(results, rejects, warnings.list());
    }
}
