package io.margrave.input.fpml;

import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import io.margrave.trade.Averaging;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Swap.NotionalExchange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The Floating Rate of one leg. */
final class FloatingStream {
    private static final Map<String, NegativeRates> NEGATIVE_RATES =
            Map.of("NegativeInterestRateMethod", NegativeRates.NEGATIVE, "ZeroInterestRateMethod", NegativeRates.ZERO);
    private static final Map<String, Averaging> AVERAGING =
            Map.of("Unweighted", Averaging.ARITHMETIC, "Weighted", Averaging.WEIGHTED);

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
        index = options.index(rate);
        dates = new Dates(indices.calendars());
        cells = stream.cells();
    }

    static void read(SwapStream stream, Indices indices) {
        new FloatingStream(stream, indices).read();
    }

    private void read() {
        cells.put("index", index);
        rate.find("spreadSchedule").ifPresent(spread -> stream.putRates("spread", spread));
        rate.find("initialRate").ifPresent(first -> cells.put("first_rate", TradeCells.percent(first.decimal())));
        rate.find("finalRateRounding").ifPresent(rounding -> {
            rounding.get("roundingDirection").require("Nearest");
            cells.put("rate_decimals", rounding.get("precision").integer());
        });
        rate.find("negativeInterestRateTreatment")
                .ifPresent(method -> cells.put("negative_rates", method.oneOf(NEGATIVE_RATES)));
        stream.term().find("stubCalculationPeriodAmount").ifPresent(this::readStubs);
        if (!index.isOvernight()) {
            readResets(resetDates());
        } else if (rate.get("floatingRateIndex").text().toUpperCase(Locale.ROOT).contains("COMPOUND")
                && !rate.has("calculationParameters")) {
            readSelfCompounding(resetDates());
        } else {
            readCalculationParameters(rate.get("calculationParameters"));
        }
    }

    private Term resetDates() {
        Term resets = stream.term().get("resetDates");
        resets.get("calculationPeriodDatesReference")
                .requirePointsInto(stream.periods().term());
        resets.get("fixingDates").get("dateRelativeTo").requirePointsInto(resets);
        return resets;
    }

    private void readStubs(Term stubs) {
        Periods periods = stream.periods();
        stubs.get("calculationPeriodDatesReference").requirePointsInto(periods.term());
        List<String> agreed = new ArrayList<>();
        stubs.find("initialStub").flatMap(this::agreedRate).ifPresent(percent -> {
            if (rate.has("initialRate")) {
                throw rate.get("initialRate").unsupported("stands beside a stubRate for the first period");
            }
            agreed.add(periods.start(0) + "=" + percent);
        });
        stubs.find("finalStub")
                .flatMap(this::agreedRate)
                .ifPresent(percent -> agreed.add(periods.start(periods.count() - 1) + "=" + percent));
        cells.putList("agreed_rates", agreed);
    }

    /** Empty if the stub has the leg's own index. */
    private Optional<String> agreedRate(Term stub) {
        List<Term> indexRates = stub.all("floatingRate");
        if (indexRates.size() > 1) {
            throw stub.unsupported(
                    "interpolates between two tenors; once its rate is fixed, a row can state it in agreed_rates");
        }
        if (!indexRates.isEmpty() && !options.index(indexRates.get(0)).equals(index)) {
            throw stub.unsupported(
                    "has another tenor than the leg; once its rate is fixed, a row can state it in agreed_rates");
        }
        return stub.find("stubRate").map(agreed -> TradeCells.percent(agreed.decimal()));
    }

    private void readResets(Term resets) {
        resets.get("resetRelativeTo").require("CalculationPeriodStartDate");
        Dates.Adjustment adjustment = dates.adjustment(resets.get("resetDatesAdjustments"));
        UnaryOperator<LocalDate> toFixing = dates.offset(resets.get("fixingDates"));
        Map<LocalDate, LocalDate> fixingByReset = new HashMap<>();
        List<LocalDate> further = new ArrayList<>();
        for (int period = 0; period < stream.periods().count(); period++) {
            LocalDate start = stream.periods().start(period);
            fixingByReset.put(start, toFixing.apply(adjustment.adjust(start)));
            stream.periods()
                    .inside(period, resets.get("resetFrequency"))
                    .forEach(date -> further.add(adjustment.adjust(date)));
        }
        further.forEach(reset -> fixingByReset.put(reset, toFixing.apply(reset)));
        if (further.isEmpty()) {
            rate.skip("averagingMethod");
        } else {
            cells.putList("reset_dates", further)
                    .put("averaging", rate.get("averagingMethod").oneOf(AVERAGING));
        }
        // A row has one adjustment, which must leave both the payment dates and the fixing dates as agreed.
        stream.putAdjustment(Stream.of(stream.payments().adjustment(), adjustment, dates.none())
                .filter(candidate -> keepsPayments(candidate) && keepsFixings(candidate, fixingByReset))
                .findFirst()
                .orElseThrow(() -> RateOptions.otherFixingDay(resets.get("fixingDates"), index)));
    }

    private boolean keepsFixings(Dates.Adjustment candidate, Map<LocalDate, LocalDate> fixingByReset) {
        return fixingByReset.entrySet().stream()
                .allMatch(reset -> RateOptions.fixesOn(index, candidate.adjust(reset.getKey()), reset.getValue()));
    }

    private boolean keepsPayments(Dates.Adjustment candidate) {
        return candidate.equals(stream.payments().adjustment())
                || (stream.exchange() == NotionalExchange.NONE
                        && stream.payments().dates().stream()
                                .allMatch(date -> candidate.adjust(date).equals(date)));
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
        resets.skip("fixingDates", "resetDatesAdjustments")
                .find("rateCutOffDaysOffset")
                .ifPresent(cutOff -> {
                    cutOff.get("dayType").require("Business");
                    cells.put("lockout", -Dates.days(cutOff));
                });
    }

    private void readCalculationParameters(Term parameters) {
        if (parameters.get("calculationMethod").oneOf(Map.of("Compounding", false, "Averaging", true))) {
            cells.put("averaging", Averaging.WEIGHTED);
        }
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
