package io.margrave.input.trade;

import static io.margrave.input.trade.LegTerm.AGREED_RATES;
import static io.margrave.input.trade.LegTerm.AVERAGING;
import static io.margrave.input.trade.LegTerm.COMPOUNDING;
import static io.margrave.input.trade.LegTerm.COMPOUNDING_DATES;
import static io.margrave.input.trade.LegTerm.COMPOUNDING_FREQUENCY;
import static io.margrave.input.trade.LegTerm.FIRST_RATE;
import static io.margrave.input.trade.LegTerm.INDEX;
import static io.margrave.input.trade.LegTerm.LOCKOUT;
import static io.margrave.input.trade.LegTerm.LOOKBACK;
import static io.margrave.input.trade.LegTerm.NEGATIVE_RATES;
import static io.margrave.input.trade.LegTerm.OBSERVATION_SHIFT;
import static io.margrave.input.trade.LegTerm.RESET_DATES;
import static io.margrave.input.trade.LegTerm.RESET_FREQUENCY;
import static io.margrave.input.trade.LegTerm.SPREAD;
import static io.margrave.input.trade.LegTerm.SPREAD_STEPS;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Schedule;
import io.margrave.input.table.Column;
import io.margrave.input.table.IndexNames;
import io.margrave.input.table.Row;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import io.margrave.trade.Averaging;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Resets;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads the terms of a Floating Rate (IR 4(2), 4(5), 4(13)). */
final class FloatingReader {
    private static final int MOST_DAYS_BACK = 30;

    private final Function<String, RateIndex> indices;

    FloatingReader(Indices indices) {
        this.indices = name -> indices.named(IndexNames.canonical(name));
    }

    Interest.Floating read(LegTerms leg, Currency currency, Schedule schedule, TradeDefaults defaults) {
        RateIndex index = leg.required(INDEX, (row, column) -> row.parsed(column, indices));
        if (!index.currency().equals(currency)) {
            throw leg.refusal(
                    INDEX,
                    "is not an index of the leg's currency, " + currency
                            + ". Check both, or enter the trade as OTHER with a quotation.");
        }
        Compounding compounding =
                leg.optional(COMPOUNDING, (row, column) -> row.keyword(column, Compounding.class), Compounding.NONE);
        Recurrence compoundingDates =
                compounding == Compounding.NONE ? Recurrence.NONE : compoundingDates(leg, schedule, index);
        BigDecimal firstRate = leg.optional(FIRST_RATE, Row::rate);
        Map<LocalDate, BigDecimal> agreedRates =
                leg.has(AGREED_RATES) ? agreedRates(leg, schedule, compoundingDates) : Map.of();
        if (firstRate != null && !agreedRates.isEmpty()) {
            requireSameFirstRate(leg, schedule, firstRate, agreedRates);
        }
        return new Interest.Floating(
                index,
                LegReader.steps(leg, leg.optional(SPREAD, Row::rate, BigDecimal.ZERO), SPREAD_STEPS, Row::rate),
                firstRate,
                agreedRates,
                compounding,
                compoundingDates,
                index.isOvernight() ? overnight(leg) : term(leg, schedule),
                leg.optional(
                        NEGATIVE_RATES,
                        (row, column) -> row.keyword(column, NegativeRates.class),
                        defaults.negativeRates()));
    }

    private static void requireSameFirstRate(
            LegTerms leg, Schedule schedule, BigDecimal firstRate, Map<LocalDate, BigDecimal> agreedRates) {
        BigDecimal listed = agreedRates.getOrDefault(
                schedule.start(),
                agreedRates.get(Days.date(schedule.periods().get(0).start())));
        if (listed != null && listed.compareTo(firstRate) != 0) {
            throw leg.refusal(
                    FIRST_RATE, "is not the rate that agreed_rates gives the first period. Keep one of the two.");
        }
    }

    private static Recurrence compoundingDates(LegTerms leg, Schedule schedule, RateIndex index) {
        if (!leg.has(COMPOUNDING_FREQUENCY) && !leg.has(COMPOUNDING_DATES)) {
            throw leg.refusal(
                    COMPOUNDING,
                    "has no Compounding Dates. Give compounding_frequency or compounding_dates"
                            + (index.isOvernight()
                                    ? ", or clear it: an overnight index compounds daily by itself."
                                    : "."));
        }
        return ScheduleReader.recurrence(
                leg, COMPOUNDING_DATES, COMPOUNDING_FREQUENCY, schedule.start(), schedule.end(), schedule.roll());
    }

    private static Resets term(LegTerms leg, Schedule schedule) {
        Recurrence dates = ScheduleReader.recurrence(
                leg, RESET_DATES, RESET_FREQUENCY, schedule.start(), schedule.end(), schedule.roll());
        // With no Reset Dates, averaging is not read, and so is refused unless the other leg takes it.
        return leg.has(RESET_DATES) || leg.has(RESET_FREQUENCY)
                ? new Resets.Term(dates, leg.optional(AVERAGING, FloatingReader::averaging, Averaging.ARITHMETIC))
                : Resets.Term.ONCE;
    }

    /** {@code observation_shift} is YES beside a lookback, or else a number of business days. */
    private static Resets overnight(LegTerms leg) {
        int lookback = leg.optional(LOOKBACK, FloatingReader::daysBack, 0);
        String shift = leg.optional(OBSERVATION_SHIFT, Row::text, "0");
        boolean inDays = Character.isDigit(shift.charAt(0)) && !(shift.equals("1") && lookback > 0);
        int shiftDays = inDays ? leg.optional(OBSERVATION_SHIFT, FloatingReader::daysBack, 0) : lookback;
        boolean shifted = inDays ? shiftDays > 0 : leg.required(OBSERVATION_SHIFT, Row::yesNo);
        if (shifted && (shiftDays == 0 || (lookback > 0 && lookback != shiftDays))) {
            throw leg.refusal(
                    OBSERVATION_SHIFT,
                    "does not fit a lookback of " + lookback + ". Give YES with a lookback, or the days alone.");
        }
        return new Resets.Overnight(
                leg.optional(AVERAGING, FloatingReader::averaging),
                shifted ? shiftDays : lookback,
                shifted,
                leg.optional(LOCKOUT, FloatingReader::daysBack, 0));
    }

    /** Either {@code date=rate} by the start of a Calculation or Compounding Period, or a list from the first of them on. */
    private static Map<LocalDate, BigDecimal> agreedRates(
            LegTerms leg, Schedule schedule, Recurrence compoundingDates) {
        NavigableMap<Integer, Integer> unadjustedByStart = new TreeMap<>();
        for (int day : schedule.unadjusted(compoundingDates)) {
            unadjustedByStart.put(schedule.boundary(day), day);
        }
        schedule.periods().forEach(period -> unadjustedByStart.put(period.start(), period.unadjustedStart()));
        unadjustedByStart
                .tailMap(schedule.boundary(Days.of(schedule.end())), true)
                .clear();
        if (!leg.required(AGREED_RATES, Row::text).contains("=")) {
            return inOrder(leg, List.copyOf(unadjustedByStart.keySet()));
        }
        Map<LocalDate, BigDecimal> rates = leg.required(AGREED_RATES, (row, column) -> row.steps(column, Row::rate));
        for (LocalDate date : rates.keySet()) {
            if (!unadjustedByStart.containsKey(Days.of(date)) && !unadjustedByStart.containsValue(Days.of(date))) {
                throw leg.refusal(
                        AGREED_RATES,
                        "names " + date + ", on which no period starts. Give each rate its period's start.");
            }
        }
        return rates;
    }

    private static Map<LocalDate, BigDecimal> inOrder(LegTerms leg, List<Integer> starts) {
        List<BigDecimal> listed = leg.required(AGREED_RATES, (row, column) -> row.list(column, Row::rate));
        if (listed.size() > starts.size()) {
            throw leg.refusal(
                    AGREED_RATES, "has more rates than the " + starts.size() + " periods. Give at most one for each.");
        }
        Map<LocalDate, BigDecimal> rates = new TreeMap<>();
        for (int i = 0; i < listed.size(); i++) {
            rates.put(Days.date(starts.get(i)), listed.get(i));
        }
        return rates;
    }

    private static Averaging averaging(Row row, Column column) {
        return row.keyword(column, Averaging.class);
    }

    private static int daysBack(Row row, Column column) {
        return Terms.between(0, MOST_DAYS_BACK, row, column);
    }
}
