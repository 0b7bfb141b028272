package io.margrave.input.trade;

import static io.margrave.input.trade.LegTerm.AGREED_RATES;
import static io.margrave.input.trade.LegTerm.AVERAGING;
import static io.margrave.input.trade.LegTerm.CAP_RATE;
import static io.margrave.input.trade.LegTerm.COMPOUNDING;
import static io.margrave.input.trade.LegTerm.COMPOUNDING_DATES;
import static io.margrave.input.trade.LegTerm.COMPOUNDING_FREQUENCY;
import static io.margrave.input.trade.LegTerm.DAILY_CAP_RATE;
import static io.margrave.input.trade.LegTerm.DAILY_FLOOR_RATE;
import static io.margrave.input.trade.LegTerm.FINAL_STUB_INDEX;
import static io.margrave.input.trade.LegTerm.FIRST_RATE;
import static io.margrave.input.trade.LegTerm.FLOOR_RATE;
import static io.margrave.input.trade.LegTerm.GEARING;
import static io.margrave.input.trade.LegTerm.INDEX;
import static io.margrave.input.trade.LegTerm.INITIAL_STUB_INDEX;
import static io.margrave.input.trade.LegTerm.IN_ARREARS;
import static io.margrave.input.trade.LegTerm.LOCKOUT;
import static io.margrave.input.trade.LegTerm.LOOKBACK;
import static io.margrave.input.trade.LegTerm.NEGATIVE_RATES;
import static io.margrave.input.trade.LegTerm.OBSERVATION_SHIFT;
import static io.margrave.input.trade.LegTerm.RESET_DATES;
import static io.margrave.input.trade.LegTerm.RESET_FREQUENCY;
import static io.margrave.input.trade.LegTerm.SPREAD;
import static io.margrave.input.trade.LegTerm.SPREAD_STEPS;

import io.margrave.basics.CalculationPeriod;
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
import io.margrave.trade.RateFormula;
import io.margrave.trade.Resets;
import io.margrave.trade.StubIndices;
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
                index.isOvernight()
                        ? overnight(leg)
                        : term(leg, schedule, index, stubs(leg, schedule, index, compounding)),
                leg.optional(
                        NEGATIVE_RATES,
                        (row, column) -> row.keyword(column, NegativeRates.class),
                        defaults.negativeRates()),
                formula(leg, compounding));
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
        return ScheduleReader.recurrence(leg, COMPOUNDING_DATES, COMPOUNDING_FREQUENCY, schedule);
    }

    private static RateFormula formula(LegTerms leg, Compounding compounding) {
        if (!leg.has(GEARING) && !leg.has(FLOOR_RATE) && !leg.has(CAP_RATE)) {
            return RateFormula.PLAIN;
        }
        BigDecimal gearing = leg.optional(GEARING, Row::decimal, BigDecimal.ONE);
        BigDecimal floor = leg.optional(FLOOR_RATE, Row::rate);
        BigDecimal cap = leg.optional(CAP_RATE, Row::rate);
        if (gearing.signum() == 0) {
            throw leg.refusal(
                    GEARING, "would leave nothing of the index. Clear it for a gearing of 1, or enter a fixed leg.");
        }
        if (floor != null && cap != null && floor.compareTo(cap) > 0) {
            throw leg.refusal(FLOOR_RATE, "is above the leg's cap_rate. Check both.");
        }
        if ((floor != null || cap != null)
                && (compounding == Compounding.FLAT || compounding == Compounding.SPREAD_EXCLUSIVE)) {
            throw leg.refusal(
                    floor != null ? FLOOR_RATE : CAP_RATE,
                    "bounds the rate with its spread, which " + compounding
                            + " compounding keeps apart. Enter the trade as OTHER with a quotation.");
        }
        return new RateFormula(gearing, floor, cap);
    }

    private StubIndices stubs(LegTerms leg, Schedule schedule, RateIndex index, Compounding compounding) {
        if (!leg.has(INITIAL_STUB_INDEX) && !leg.has(FINAL_STUB_INDEX)) {
            return StubIndices.NONE;
        }
        if (leg.has(INITIAL_STUB_INDEX)
                && leg.has(FINAL_STUB_INDEX)
                && compounding == Compounding.NONE
                && schedule.periods().size() == 1) {
            throw leg.refusal(
                    FINAL_STUB_INDEX, "is for the leg's only period, as initial_stub_index is. Keep one of the two.");
        }
        return new StubIndices(stub(leg, INITIAL_STUB_INDEX, index), stub(leg, FINAL_STUB_INDEX, index));
    }

    private List<RateIndex> stub(LegTerms leg, LegTerm term, RateIndex own) {
        if (!leg.has(term)) {
            return List.of();
        }
        List<RateIndex> named =
                leg.required(term, (row, column) -> row.list(column, (item, same) -> item.parsed(same, indices)));
        if (named.size() > 2
                || named.stream()
                        .anyMatch(index ->
                                index.isOvernight() || !index.currency().equals(own.currency()))
                || named.stream().map(RateIndex::tenor).distinct().count() < named.size()) {
            throw leg.refusal(
                    term,
                    "is not one term index in " + own.currency()
                            + ", or two of different tenors. Write it like CZK-PRIBOR-1M|CZK-PRIBOR-3M.");
        }
        if (leg.has(RESET_DATES) || leg.has(RESET_FREQUENCY)) {
            throw leg.refusal(term, "is for a period with one reset. Give the stub's rate in agreed_rates instead.");
        }
        return named;
    }

    private static Resets term(LegTerms leg, Schedule schedule, RateIndex index, StubIndices stubs) {
        Recurrence dates = ScheduleReader.recurrence(leg, RESET_DATES, RESET_FREQUENCY, schedule);
        for (LocalDate date : dates.listed()) {
            int end = Days.of(schedule.end());
            if (schedule.adjusted(Days.of(date)) >= Math.min(schedule.adjusted(end), schedule.boundary(end))) {
                throw leg.refusal(
                        RESET_DATES,
                        "has " + date + ", which belongs to no period, since a period excludes its last day."
                                + " Remove it. For a rate that is fixed at a period's end, set in_arrears.");
            }
        }
        boolean inArrears = leg.optional(IN_ARREARS, Row::yesNo, false);
        if (inArrears) {
            requireRoomForArrears(leg, schedule, dates, index);
        }
        // With no Reset Dates, averaging is not read, and so is refused unless the other leg takes it.
        if (leg.has(RESET_DATES) || leg.has(RESET_FREQUENCY)) {
            return new Resets.Term(
                    dates, leg.optional(AVERAGING, FloatingReader::averaging, Averaging.ARITHMETIC), inArrears, stubs);
        }
        return inArrears || !stubs.isNone()
                ? new Resets.Term(dates, Averaging.ARITHMETIC, inArrears, stubs)
                : Resets.Term.ONCE;
    }

    private static void requireRoomForArrears(LegTerms leg, Schedule schedule, Recurrence resets, RateIndex index) {
        if (!resets.listed().isEmpty()) {
            throw leg.refusal(IN_ARREARS, "would move the listed reset_dates. Clear one, or give reset_frequency.");
        }
        for (CalculationPeriod period : schedule.periods()) {
            if (index.fixingDay(schedule.adjusted(period.end())) > period.payment()) {
                throw leg.refusal(
                        IN_ARREARS,
                        "would fix a rate after its payment on " + Days.date(period.payment())
                                + ". Check the payment dates.");
            }
        }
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
        BigDecimal floor = leg.optional(DAILY_FLOOR_RATE, Row::rate);
        BigDecimal cap = leg.optional(DAILY_CAP_RATE, Row::rate);
        if (floor != null && cap != null && floor.compareTo(cap) > 0) {
            throw leg.refusal(DAILY_FLOOR_RATE, "is above daily_cap_rate. Check both.");
        }
        return new Resets.Overnight(
                leg.optional(AVERAGING, FloatingReader::averaging),
                shifted ? shiftDays : lookback,
                shifted,
                leg.optional(LOCKOUT, FloatingReader::daysBack, 0),
                floor,
                cap);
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
            LocalDate unadjusted = Days.date(unadjustedByStart.getOrDefault(Days.of(date), Days.of(date)));
            BigDecimal other = rates.get(unadjusted);
            if (other != null && other.compareTo(rates.get(date)) != 0) {
                throw leg.refusal(AGREED_RATES, "gives two rates to the period that starts on " + date + ". Keep one.");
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
