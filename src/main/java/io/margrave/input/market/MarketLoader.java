package io.margrave.input.market;

import io.margrave.basics.Calendars;
import io.margrave.basics.Warnings;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Schema;
import io.margrave.market.Fixings;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.market.Security;
import java.util.List;

/** Builds the day's {@link Market} from a job's inputs. */
public final class MarketLoader {

    private MarketLoader() {}

    /**
     * Reads every market table, and adds each fault to {@code problems}. If it adds any, the market lacks those rows,
     * and is fit only for checking the other inputs.
     */
    public static Market load(JobFile job, Problems problems, Warnings warnings) {
        Loading loading = new Loading(job, problems, warnings);
        Indices indices = new Indices(HolidayTable.read(loading));
        Fixings fixings = FixingTable.read(loading, indices);
        RateEventTables.readDisruptions(loading, indices, fixings);
        RateEventTables.readSuccessors(loading, indices, fixings);
        List<Security> securities = SecurityTable.read(loading);
        return Market.builder(job.valuationDate(), indices, warnings)
                .maxAgeDays(job.maxAgeDays())
                .fixings(fixings)
                .settledCorrections(RateEventTables.readSettledCorrections(loading))
                .fxQuotes(FxRateTable.read(loading))
                .curves(CurveTable.read(loading, indices))
                .surfaces(VolatilityTable.read(loading, indices))
                .quotations(QuotationTable.read(loading))
                .securities(securities, PriceTable.read(loading, securities))
                .build();
    }

    /** Reads {@code holidays} alone. */
    public static Calendars calendars(JobFile job, Problems problems, Warnings warnings) {
        return HolidayTable.read(new Loading(job, problems, warnings));
    }

    /** The market tables, each named by its key in a job's inputs. */
    public static List<Schema> schemas() {
        return List.of(
                FixingTable.SCHEMA,
                FxRateTable.SCHEMA,
                CurveTable.SCHEMA,
                VolatilityTable.SCHEMA,
                QuotationTable.SCHEMA,
                SecurityTable.SCHEMA,
                PriceTable.SCHEMA,
                RateEventTables.DISRUPTIONS,
                RateEventTables.SETTLED_CORRECTIONS,
                RateEventTables.SUCCESSORS,
                HolidayTable.SCHEMA);
    }
}
