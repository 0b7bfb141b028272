package io.margrave.engine;

import io.margrave.basics.Currency;
import io.margrave.control.Levels;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.input.job.HistorySource;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.market.Market;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CurvesTable;
import io.margrave.output.table.LevelsTable;
import io.margrave.risk.move.HistoricalMove.PastMarket;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.UUID;
import java.util.stream.Collectors;

/** The published dates from which historical scenarios are made, if the job takes them from there. */
public record PublishedMarkets(List<PublishedDay> days) {
    static final String NAME = "history from";

    static PublishedMarkets of(JobFile job) throws IOException {
        List<PublishedDay> days = new ArrayList<>();
        Integer moves = job.find(JobKeys.HISTORICAL_SCENARIOS);
        if (moves != null && job.get(JobKeys.HISTORICAL_SOURCE) == HistorySource.PUBLISHED) {
            // Twice as many as an unbroken history needs, since a date that is left out takes two moves with it.
            long most = 2L * moves + 2L * job.get(JobKeys.HISTORICAL_HORIZON);
            for (LocalDate date : PublishedDay.dates(job.output())) {
                if (date.isBefore(job.valuationDate()) && days.size() < most) {
                    PublishedDay.find(job.output(), date).ifPresent(days::add);
                }
            }
        }
        return new PublishedMarkets(days);
    }

    /** Changes whenever their curves or rates may. */
    String fingerprint() {
        String hashes = days.stream()
                .flatMap(day -> day.manifest().parts().stream())
                .filter(part -> part.belongsTo(CurvesTable.TABLE) || part.belongsTo(LevelsTable.TABLE))
                .map(part -> part.file().sha256())
                .collect(Collectors.joining());
        return days.size() + " dates " + UUID.nameUUIDFromBytes(hashes.getBytes(StandardCharsets.UTF_8));
    }

    List<PastMarket> read(Market today) throws IOException {
        SortedSet<Currency> currencies = today.fxRates().currencies();
        List<PastMarket> markets = new ArrayList<>();
        for (PublishedDay day : days) {
            Levels levels = ComparedDate.levelsOf(day);
            markets.add(PastMarket.of(day.manifest().valuationDate(), levels.curves(), currencies, levels::rate));
        }
        return markets;
    }
}
