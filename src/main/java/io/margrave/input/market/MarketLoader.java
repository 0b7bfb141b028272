package io.margrave.input.market;

import io.margrave.basics.Calendars;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.CalibratedCurves;
import io.margrave.market.Curve;
import io.margrave.market.Fixings;
import io.margrave.market.FxQuote;
import io.margrave.market.Indices;
import io.margrave.market.Market;
import io.margrave.market.ModelSettings;
import io.margrave.market.Security;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;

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
        List<FxQuote> fxQuotes = FxRateTable.read(loading);
        List<Curve> curves = CurveTable.read(loading, indices);
        CalibratedCurves calibrated = CalibratedCurves.NONE;
        if (!job.files(InputKind.CURVE_QUOTES).isEmpty()) {
            LocalDate oldest = job.valuationDate().minusDays(job.get(JobKeys.MAX_AGE_DAYS));
            List<FxQuote> recent = fxQuotes.stream()
                    .filter(quote -> !quote.date().isBefore(oldest))
                    .toList();
            CurveQuoteTable.AllCurves all =
                    CurveQuoteTable.read(loading, indices, curves, () -> builder(loading, indices, fixings, recent));
            curves = all.curves();
            calibrated = all.calibrated();
        }
        List<Security> securities = SecurityTable.read(loading);
        return builder(loading, indices, fixings, fxQuotes)
                .settledCorrections(RateEventTables.readSettledCorrections(loading))
                .models(new ModelSettings(
                        job.get(JobKeys.FLOOR_TIME_VALUE),
                        job.get(JobKeys.MEAN_REVERSION).doubleValue()))
                .curves(curves)
                .calibrated(calibrated)
                .surfaces(VolatilityTable.read(loading, indices))
                .quotations(QuotationTable.read(loading))
                .securities(securities, PriceTable.read(loading, securities))
                .build();
    }

    private static Market.Builder builder(Loading loading, Indices indices, Fixings fixings, List<FxQuote> fxQuotes) {
        return Market.builder(loading.today(), indices, loading.warnings())
                .maxAgeDays(loading.job().get(JobKeys.MAX_AGE_DAYS))
                .fixings(fixings)
                .fxQuotes(fxQuotes);
    }

    /** The rows of {@code curves} that are as of a date before the valuation date, by that date. */
    public static Map<LocalDate, List<Curve>> earlierCurves(
            JobFile job, Indices indices, Problems problems, Warnings warnings) {
        return CurveTable.readEarlier(new Loading(job, problems, warnings), indices);
    }

    /** The row's {@code tenor}, such as 2W, 18M or 5Y. */
    public static Period tenor(Row row) {
        return MarketColumns.tenor(row);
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
                CurveQuoteTable.SCHEMA,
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
