package io.margrave.collateral;

import io.margrave.basics.Warnings;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginLoader;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import io.margrave.margin.CashInterest;
import io.margrave.margin.Day;
import io.margrave.margin.Desk;
import io.margrave.margin.EarlierCall;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.MarginBook;
import io.margrave.market.Market;
import io.margrave.output.table.CarriedFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a desk from date to date through the stored format, as a run does, but without the batch job. */
final class LedgerDesk {
    private final Desk desk;
    private EarlierDates earlier = EarlierDates.NONE;
    private List<Dispute> open = List.of();
    private final List<LedgerEntry> movements = new ArrayList<>();
    private @Nullable Carryover last;

    LedgerDesk(Desk desk) {
        this.desk = desk;
    }

    Day run(String date) {
        return run(date, false);
    }

    Day run(String date, boolean underReview) {
        JobFile job = JobFile.load(desk.on(date).writeJob(), JobFile.Overrides.NONE);
        Problems problems = new Problems();
        Warnings warnings = new Warnings();
        Market market = MarketLoader.load(job, problems, warnings);
        MarginBook book = MarginLoader.load(job, market, problems, warnings);
        Carryover.Start start = new Carryover.Start(book, market, Set.of("settlements.csv"), earlier, open, warnings);
        LocalDate from = job.find(JobKeys.LEDGER_FROM);
        Carryover carried = from == null
                ? Carryover.ofCalls(start, unused -> List.of())
                : Carryover.ofLedger(
                        start,
                        new LedgerDay(
                                market, new CashInterest(market), from, job.get(JobKeys.ASSUME_SETTLED), warnings),
                        "",
                        () -> MarginLoader.opening(job, market, book.agreements(), problems, warnings));
        Day day = Desk.calculate(job, market, carried.book(), problems, warnings, carried::couponsOf);
        List<GroupResult> results = day.results().stream()
                .map(result -> underReview ? result.underReview() : result)
                .toList();
        CarriedState state = CarriedFormat.read(CarriedFormat.write(Objects.requireNonNull(carried.state())));
        List<EarlierCall> calls = results.stream()
                .filter(result -> !result.instructions().isEmpty())
                .map(result -> new EarlierCall(market.date(), result.exposure(), result.instructions()))
                .toList();
        Set<GroupKey> uninstructed = results.stream()
                .filter(result -> underReview || result.statement() == null)
                .map(result -> result.exposure().key())
                .collect(Collectors.toSet());
        earlier = new EarlierDates(
                Objects.requireNonNullElse(earlier.first(), market.date()),
                market.date(),
                state,
                calls,
                state.journal(),
                uninstructed,
                true);
        open = results.stream()
                .flatMap(result -> carried.disputes().of(result).stream())
                .toList();
        movements.addAll(carried.movements());
        last = carried;
        return new Day(results, day.rejects(), warnings.list());
    }

    List<Dispute> disputes() {
        return open;
    }

    List<LedgerEntry> movements() {
        return movements;
    }

    Carryover last() {
        return Objects.requireNonNull(last);
    }
}
