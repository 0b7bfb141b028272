package io.margrave.input.fpml;

import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import io.margrave.trade.Averaging;
import io.margrave.trade.NegativeRates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The Floating Rate of one leg. */
final class FloatingStream {
    private static final Map<String, NegativeRates> NEGATIVE_RATES =
            Map.of("NegativeInterestRateMethod", NegativeRates.NEGATIVE, "ZeroInterestRateMethod", NegativeRates.ZERO);
    private static final Map<String, Averaging> AVERAGING =
            Map.of("Unweighted", Averaging.ARITHMETIC, "Weighted", Averaging.WEIGHTED);

    private static final List<Bound> BOUNDS = List.of(
            new Bound("capRateSchedule", "cap_rate", "Payer", "Receiver"),
            new Bound("floorRateSchedule", "floor_rate", "Receiver", "Payer"));

    /** A cap or floor within a leg, and the sides of the leg that gain and lose by it. */
    private record Bound(String element, String column, String buyer, String seller) {}

    private final SwapStream stream;
    private final Term rate;
    private final RateOptions options;
    private final RateIndex index;
    private final Dates dates;
    private final TradeCells cells;

    private FloatingStream(SwapStream stream, Indices indices) {
        this.stream = stream;
        rate = stream.calculation().get("floatingRateCalculation");
        options = new RateOptions(indices);
        index = options.index(rate, rate.find("indexTenor"));
        dates = new Dates(indices.calendars());
        cells = stream.cells();
    }

    /** Gives each period's fixing dates, or none for an overnight index. */
    static List<List<LocalDate>> read(SwapStream stream, Indices indices) {
        return new FloatingStream(stream, indices).read();
    }

    private List<List<LocalDate>> read() {
        cells.put("index", index);
        readFormula();
        rate.find("initialRate").ifPresent(first -> {
            cells.put("first_rate", TradeCells.percent(first.rate()));
            stream.agreeRate(0);
        });
        // Until it has a date, a fallback is only a provision.
        rate.find("fallbackRate").ifPresent(fallback -> {
            if (fallback.has("effectiveDate")) {
                throw fallback.unsupported("replaces the index from "
                        + fallback.get("effectiveDate").date());
            }
            fallback.skipAll();
        });
        rate.find("finalRateRounding").ifPresent(rounding -> {
            rounding.get("roundingDirection").require("Nearest");
            cells.put("rate_decimals", rounding.get("precision").integer());
        });
        rate.find("negativeInterestRateTreatment")
                .ifPresent(method -> cells.put("negative_rates", method.oneOf(NEGATIVE_RATES)));
        readStubs();
        if (!index.isOvernight()) {
            return readResets(resetDates());
        }
        rate.skip("indexTenor");
        if (rate.has("calculationParameters") || !stream.term().has("resetDates")) {
            readCalculationParameters(rate.get("calculationParameters"));
        } else if (rate.get("floatingRateIndex").text().toUpperCase(Locale.ROOT).contains("COMPOUND")) {
            readSelfCompounding(resetDates());
        } else {
            readDailyResets(resetDates());
        }
        return List.of();
    }

    private void readFormula() {
        int count = stream.periods().count();
        List<BigDecimal> spreads = stream.keep(
                "spread",
                rate.find("spreadSchedule").map(stream::rates).orElse(Collections.nCopies(count, BigDecimal.ZERO)));
        stream.putSteps(cells, "spread", spreads, TradeCells::percent);
        BigDecimal gearing = rate.find("floatingRateMultiplierSchedule")
                .map(schedule -> schedule.get("initialValue").decimal())
                .orElse(BigDecimal.ONE);
        stream.keep("gearing", Collections.nCopies(count, gearing));
        if (gearing.compareTo(BigDecimal.ONE) != 0) {
            cells.put("gearing", gearing);
        }
        BOUNDS.forEach(bound -> rate.find(bound.element()).ifPresent(schedule -> {
            List<BigDecimal> strikes = stream.keep(bound.element(), stream.rates(schedule));
            if (stream.term().name().equals("swapStream")) {
                putBound(bound, schedule, strikes, spreads);
            }
        }));
    }

    /** FpML's bound is on the rate alone, and the row's on the rate with its spread. */
    private void putBound(Bound bound, Term schedule, List<BigDecimal> strikes, List<BigDecimal> spreads) {
        schedule.find("buyer").ifPresent(side -> side.require(bound.buyer()));
        schedule.find("seller").ifPresent(side -> side.require(bound.seller()));
        if (new TreeSet<>(strikes).size() > 1 || new TreeSet<>(spreads).size() > 1) {
            throw schedule.unsupported("has steps, or bounds a rate whose spread has");
        }
        cells.put(bound.column(), TradeCells.percent(strikes.get(0).add(spreads.get(0))));
    }

    private Term resetDates() {
        Term resets = stream.term().get("resetDates");
        resets.get("calculationPeriodDatesReference")
                .requirePointsInto(stream.periods().term());
        Term anchor = resets.get("fixingDates").get("dateRelativeTo");
        if (!anchor.pointsInto(stream.periods().term())) {
            anchor.requirePointsInto(resets);
        }
        return resets;
    }

    private void readStubs() {
        List<String> agreed = new ArrayList<>();
        stream.stubs().forEach((period, stub) -> {
            if (stub.has("stubRate")) {
                if (stream.hasAgreedRate(period)) {
                    throw rate.get("initialRate").unsupported("stands beside a stubRate for the first period");
                }
                stream.agreeRate(period);
                agreed.add(stream.rowStart(period) + "="
                        + TradeCells.percent(stub.get("stubRate").rate()));
                return;
            }
            List<RateIndex> indices = stub.all("floatingRate").stream()
                    .map(each -> stubIndex(each, period))
                    .distinct()
                    .toList();
            if (!indices.equals(List.of(index))) {
                cells.putList(period == 0 ? "initial_stub_index" : "final_stub_index", indices);
            }
        });
        cells.putList("agreed_rates", agreed);
    }

    /** A stub's rate may leave out the leg's tenor, and may repeat its spread. */
    private RateIndex stubIndex(Term stubRate, int period) {
        stubRate.find("spreadSchedule").ifPresent(spread -> {
            if (spread.get("initialValue")
                            .rate()
                            .compareTo(stream.values("spread").get(period))
                    != 0) {
                throw spread.unsupported("is not the leg's spread");
            }
        });
        return options.index(stubRate, stubRate.find("indexTenor").or(() -> rate.find("indexTenor")));
    }

    private List<List<LocalDate>> readResets(Term resets) {
        boolean inArrears = resets.find("resetRelativeTo")
                .map(side -> side.oneOf(Map.of("CalculationPeriodStartDate", false, "CalculationPeriodEndDate", true)))
                .orElse(false);
        Dates.Adjustment adjustment = dates.adjustment(resets.get("resetDatesAdjustments"));
        UnaryOperator<LocalDate> toFixing = dates.offset(resets.get("fixingDates"));
        Periods periods = stream.periods();
        List<List<LocalDate>> fixingDates = new ArrayList<>();
        Map<LocalDate, LocalDate> fixingByReset = new HashMap<>();
        List<LocalDate> further = new ArrayList<>();
        for (int period = 0; period < periods.count(); period++) {
            List<LocalDate> inside = periods.inside(period, resets.get("resetFrequency")).stream()
                    .map(adjustment::adjust)
                    .toList();
            further.addAll(inside);
            List<LocalDate> own = new ArrayList<>(inside);
            own.add(0, inArrears ? periods.end(period) : periods.start(period));
            List<LocalDate> fixings = new ArrayList<>(
                    own.stream().map(adjustment::adjust).map(toFixing).toList());
            if (period == 0 && resets.has("initialFixingDate")) {
                Term initial = resets.get("initialFixingDate");
                initial.get("dateRelativeTo").requirePointsInto(stream.term());
                fixings.set(0, dates.offset(initial).apply(adjustment.adjust(own.get(0))));
            }
            for (int i = 0; i < own.size() && !stream.hasAgreedRate(period); i++) {
                fixingByReset.put(own.get(i), fixings.get(i));
            }
            fixingDates.add(fixings);
        }
        if (inArrears) {
            cells.put("in_arrears", "YES");
        }
        if (further.isEmpty()) {
            rate.skip("averagingMethod");
        } else {
            cells.putList("reset_dates", further)
                    .put("averaging", rate.get("averagingMethod").oneOf(AVERAGING));
        }
        stream.adjustSoThat(
                row -> fixingByReset.entrySet().stream()
                        .allMatch(reset -> RateOptions.fixesOn(index, row.adjust(reset.getKey()), reset.getValue())),
                () -> RateOptions.otherFixingDay(
                        resets.find("initialFixingDate").orElse(resets.get("fixingDates")), index));
        return fixingDates;
    }

    /** An overnight rate that resets on each business day, and is averaged. */
    private void readDailyResets(Term resets) {
        Term fixingDates =
                resets.skip("resetRelativeTo", "resetDatesAdjustments").get("fixingDates");
        if (Dates.days(resets.get("resetFrequency")) != 1) {
            throw resets.unsupported("does not reset an overnight rate daily");
        }
        if (Dates.days(fixingDates) != 0) {
            fixingDates.get("dayType").require("Business");
            cells.put("lookback", -Dates.days(fixingDates));
        }
        cells.put("averaging", rate.get("averagingMethod").oneOf(AVERAGING));
        readCutOff(resets.skip("fixingDates"));
    }

    private void readCutOff(Term resets) {
        resets.find("rateCutOffDaysOffset").ifPresent(cutOff -> {
            cutOff.get("dayType").require("Business");
            cells.put("lockout", -Dates.days(cutOff));
        });
    }

    /** An option such as EUR-EuroSTR-COMPOUND, whose one reset at the period's end stands for daily compounding. */
    private void readSelfCompounding(Term resets) {
        resets.get("resetRelativeTo").require("CalculationPeriodEndDate");
        Term fixingDates = resets.get("fixingDates");
        if (Dates.days(fixingDates) != 0) {
            throw fixingDates.unsupported(
                    "moves the fixing of a compounded rate; FpML has calculationParameters for a lookback");
        }
        if (!stream.periods().inside(0, resets.get("resetFrequency")).isEmpty()) {
            throw resets.unsupported("resets a compounded rate within its period");
        }
        readCutOff(resets.skip("fixingDates", "resetDatesAdjustments"));
    }

    private void readCalculationParameters(Term parameters) {
        if (parameters.get("calculationMethod").oneOf(Map.of("Compounding", false, "Averaging", true))) {
            cells.put("averaging", Averaging.WEIGHTED);
        }
        parameters
                .find("observationFloorRate")
                .ifPresent(floor -> cells.put("daily_floor_rate", TradeCells.percent(floor.rate())));
        parameters
                .find("observationCapRate")
                .ifPresent(cap -> cells.put("daily_cap_rate", TradeCells.percent(cap.rate())));
        parameters.find("applicableBusinessDays").ifPresent(days -> {
            if (!dates.calendar(days).name().equals(index.calendar().name())) {
                throw days.unsupported("is not " + index.calendar() + ", the calendar of " + index);
            }
        });
        parameters
                .find("lookback")
                .or(() -> parameters.find("observationShift"))
                .ifPresent(back -> {
                    cells.put("lookback", back.get("offsetDays").integer());
                    if (back.name().equals("observationShift")) {
                        back.find("observationPeriodDates").ifPresent(kind -> kind.require("Standard"));
                        cells.put("observation_shift", back.get("offsetDays").integer() == 0 ? "NO" : "YES");
                    }
                });
        parameters
                .find("lockout")
                .ifPresent(lockout ->
                        cells.put("lockout", lockout.get("offsetDays").integer()));
    }
}
