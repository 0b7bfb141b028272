package io.margrave.batch.desk;

import io.margrave.collateral.CarriedCall;
import io.margrave.collateral.EarlierDates;
import io.margrave.collateral.SettlementJournal;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Column;
import io.margrave.margin.Instruction;
import io.margrave.margin.Settlement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is still to come of the published calls, after the rows that no run has booked yet. */
final class OpenInstructions {
    private static final int MOST_LISTED = 10;

    private record Open(LocalDate callDate, Instruction leg) {
        @Override
        public String toString() {
            return "--group " + leg.key().groupId() + " --call-date " + callDate + " (" + leg.action() + " "
                    + leg.quantity().stripTrailingZeros().toPlainString() + " " + leg.asset() + " by " + leg.provider()
                    + ", " + leg.id() + ")";
        }
    }

    private final JobFile job;
    private final Map<Open, BigDecimal> left = new LinkedHashMap<>();

    OpenInstructions(JobFile job, EarlierDates earlier, List<Map<Column, Object>> rows) {
        this.job = job;
        for (CarriedCall call : earlier.allCalls()) {
            Stream.concat(call.call().instructions().stream(), call.assumed().stream())
                    .forEach(leg -> left.put(new Open(call.call().date(), leg), leg.quantity()));
        }
        Map<Object, SettlementNews> unbooked = new LinkedHashMap<>();
        rows.stream().map(SettlementNews::of).forEach(news -> unbooked.put(news.identity(), news));
        for (SettlementJournal.Entry entry : earlier.journal()) {
            SettlementNews news = SettlementNews.of(entry.row());
            if (entry.stage() == SettlementJournal.Stage.BOOKED) {
                unbooked.remove(news.identity());
            } else {
                unbooked.put(news.identity(), news);
            }
        }
        unbooked.values().forEach(this::apply);
    }

    private List<Open> named(SettlementNews news) {
        return left.keySet().stream()
                .filter(open -> news.names(open.leg(), open.callDate()))
                .toList();
    }

    private void apply(SettlementNews news) {
        if (news.outcome() == Settlement.Outcome.FAILED || news.settledSoFar() != null) {
            return;
        }
        BigDecimal quantity = news.transfer().quantity();
        for (Open open : ofAsset(named(news), news.transfer().asset())) {
            BigDecimal owed = Objects.requireNonNull(left.get(open));
            if (quantity == null || quantity.compareTo(owed) >= 0) {
                left.remove(open);
            } else {
                left.put(open, owed.subtract(quantity));
            }
            quantity = quantity == null ? null : quantity.subtract(owed).max(BigDecimal.ZERO);
        }
    }

    private static List<Open> ofAsset(List<Open> all, @Nullable String asset) {
        return all.stream()
                .filter(open -> asset == null || open.leg().asset().equalsIgnoreCase(asset))
                .toList();
    }

    /** The news with its group and call, if it means one call that is open. */
    SettlementNews match(SettlementNews news) {
        List<Open> named = named(news);
        if (named.isEmpty()) {
            List<Open> others = left.keySet().stream()
                    .filter(open -> open.leg().key().agreementId().equals(news.agreementId()))
                    .toList();
            throw Recorder.refusal(
                    job,
                    others.isEmpty()
                            ? "Nothing is open under agreement " + news.agreementId() + "."
                            : "No open call matches. These are open: " + listed(others) + ".");
        }
        Open first = named.get(0);
        if (named.stream()
                .anyMatch(open -> !open.callDate().equals(first.callDate())
                        || !open.leg().key().equals(first.leg().key()))) {
            throw Recorder.refusal(job, "Several calls are open. Say which: " + listed(named) + ".");
        }
        if (news.date().isBefore(first.callDate())) {
            throw Recorder.refusal(
                    job,
                    news.date() + " is before the call of " + first.callDate() + ". Give the day of the transfer.");
        }
        requireFit(news.transfer(), named);
        return news.of(first.leg().key().groupId(), first.callDate());
    }

    private void requireFit(Settlement.Transfer came, List<Open> named) {
        List<Open> same = ofAsset(named, came.asset());
        BigDecimal quantity = came.quantity();
        if (quantity == null) {
            if (same.isEmpty()) {
                throw Recorder.refusal(
                        job, came.asset() + " is not what was instructed. Say with --quantity how much came.");
            }
            return;
        }
        if (same.stream()
                        .filter(open -> open.leg().movesMargin())
                        .map(open -> List.of(open.leg().asset(), open.leg().provider()))
                        .distinct()
                        .count()
                > 1) {
            throw Recorder.refusal(
                    job, "Say with --asset or --provider what the quantity is of: " + listed(same) + ".");
        }
        BigDecimal owed = same.stream().map(left::get).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!same.isEmpty() && quantity.compareTo(owed) > 0) {
            throw Recorder.refusal(
                    job,
                    quantity.toPlainString() + " is more than the "
                            + owed.stripTrailingZeros().toPlainString()
                            + " still to come. If more really came, record the rest with --no-call.");
        }
    }

    private static String listed(List<Open> all) {
        return all.stream().limit(MOST_LISTED).map(Open::toString).collect(Collectors.joining("; "))
                + (all.size() > MOST_LISTED ? "; and " + (all.size() - MOST_LISTED) + " more" : "");
    }
}
