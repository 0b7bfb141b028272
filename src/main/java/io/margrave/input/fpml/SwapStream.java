package io.margrave.input.fpml;

import io.margrave.basics.DayCount;
import io.margrave.basics.Refusal;
import io.margrave.trade.Compounding;
import io.margrave.trade.Swap.NotionalExchange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One leg. FpML adjusts its start, its period ends and its payments each in its own way, where a row of {@code trades}
 * has one way. So the row lists the dates, already adjusted.
 */
final class SwapStream {
    private static final Map<String, DayCount> DAY_COUNTS = Map.of(
            "1/1",
            DayCount.ONE_ONE,
            "ACT/360",
            DayCount.ACTUAL_360,
            "ACT/365.FIXED",
            DayCount.ACTUAL_FIXED_365,
            "ACT/ACT.ISDA",
            DayCount.ACTUAL_365,
            "ACT/365.ISDA",
            DayCount.ACTUAL_365,
            "ACT/ACT.AFB",
            DayCount.ACTUAL_ACTUAL_AFB,
            "ACT/ACT.ICMA",
            DayCount.ACTUAL_ACTUAL_ICMA,
            "30/360",
            DayCount.THIRTY_360,
            "30E/360",
            DayCount.THIRTY_E_360,
            "30E/360.ISDA",
            DayCount.THIRTY_E_360_ISDA);

    private static final Map<String, Compounding> COMPOUNDING = Map.of(
            "Straight", Compounding.COMPOUNDING,
            "Flat", Compounding.FLAT,
            "SpreadExclusive", Compounding.SPREAD_EXCLUSIVE);

    private final Term stream;
    private final Term calculation;
    private final Dates dates;
    private final Periods periods;
    private final Payments payments;
    private final TradeCells cells;
    private final String currency;
    private final boolean compounds;

    /** Whether the row gives the rule of its dates in place of a list, as ACT/ACT ICMA needs. */
    private final boolean rolls;

    private final Map<String, List<BigDecimal>> values = new HashMap<>();
    private final Set<Integer> agreedPeriods = new HashSet<>();

    /** The row has one adjustment. These would leave all the dates read so far as agreed. */
    private final List<Dates.Adjustment> adjustments = new ArrayList<>();

    SwapStream(Term stream, Confirmation trade, TradeCells cells) {
        this.stream = stream;
        this.cells = cells;
        dates = trade.dates();
        periods = new Periods(stream.get("calculationPeriodDates"), dates);
        payments = Payments.of(stream.get("paymentDates"), periods, dates);
        Term amount = stream.get("calculationPeriodAmount");
        calculation = amount.find("knownAmountSchedule").orElseGet(() -> amount.get("calculation"));
        compounds = calculation
                        .find("compoundingMethod")
                        .filter(method -> !method.text().equals("None"))
                        .isPresent()
                && payments.ends().size() < periods.count();
        rolls = !isKnownAmount() && dayCount(calculation.get("dayCountFraction")) == DayCount.ACTUAL_ACTUAL_ICMA;
        currency = (isKnownAmount()
                        ? calculation.get("currency")
                        : calculation.has("fxLinkedNotionalSchedule")
                                ? calculation.get("fxLinkedNotionalSchedule").get("varyingNotionalCurrency")
                                : calculation
                                        .get("notionalSchedule")
                                        .get("notionalStepSchedule")
                                        .get("currency"))
                .text();
        cells.put("currency", currency);
        stream.find("settlementProvision")
                .ifPresent(provision -> provision.get("settlementCurrency").require(currency));
        putDates();
        putNotional(trade);
        List<List<LocalDate>> fixingDates = List.of();
        if (calculation.has("fixedRateSchedule")) {
            putFixedRate();
        } else if (!isKnownAmount()) {
            fixingDates = FloatingStream.read(this, trade.indices());
        }
        if (stream.has("cashflows")) {
            new ListedCashflows(this, stream.get("cashflows")).compare(fixingDates);
        }
    }

    static DayCount dayCount(Term fraction) {
        return fraction.text().equals("ACT/ACT.ISMA") ? DayCount.ACTUAL_ACTUAL_ICMA : fraction.oneOf(DAY_COUNTS);
    }

    Term term() {
        return stream;
    }

    Term calculation() {
        return calculation;
    }

    Periods periods() {
        return periods;
    }

    Payments payments() {
        return payments;
    }

    TradeCells cells() {
        return cells;
    }

    String currency() {
        return currency;
    }

    boolean isKnownAmount() {
        return calculation.name().equals("knownAmountSchedule");
    }

    /** For each period. Empty if the stream has no such term. */
    List<BigDecimal> values(String term) {
        return values.getOrDefault(term, List.of());
    }

    List<BigDecimal> keep(String term, List<BigDecimal> byPeriod) {
        values.put(term, byPeriod);
        return byPeriod;
    }

    boolean hasAgreedRate(int period) {
        return agreedPeriods.contains(period);
    }

    void agreeRate(int period) {
        agreedPeriods.add(period);
    }

    /** A period's start as the row names it. */
    LocalDate rowStart(int period) {
        return rolls ? periods.unadjustedStart(period) : periods.start(period);
    }

    /** Periods that share a payment without compounding stay apart, and are paid on one day. */
    private void putDates() {
        List<Integer> ends = compounds
                ? payments.ends()
                : IntStream.rangeClosed(1, periods.count()).boxed().toList();
        if (rolls) {
            periods.putRule(cells);
        } else {
            cells.put("start_date", periods.start(0))
                    .put("end_date", periods.end(periods.count() - 1))
                    .putList(
                            "period_ends",
                            ends.stream().map(end -> periods.end(end - 1)).toList())
                    .put("adjust_period_ends", "NO");
        }
        cells.putList(
                "payment_dates",
                ends.stream().map(end -> payments.dateOf(end - 1)).toList());
        if (compounds
                ? rolls || !calculation.has("floatingRateCalculation")
                : isKnownAmount() && payments.ends().size() < ends.size()) {
            throw stream.get("paymentDates")
                    .unsupported(
                            "joins several periods in one payment, in a way that only a Floating Rate on a plain day count may");
        }
        if (compounds) {
            cells.put("compounding", calculation.get("compoundingMethod").oneOf(COMPOUNDING))
                    .putList(
                            "compounding_dates",
                            IntStream.range(0, periods.count())
                                    .filter(period -> !payments.beginsWith(period))
                                    .mapToObj(periods::start)
                                    .toList());
        }

        adjustments.add(payments.adjustment());
        stream.find("resetDates")
                .flatMap(resets -> resets.find("resetDatesAdjustments"))
                .map(dates::adjustment)
                .ifPresent(adjustments::add);
        calculation
                .find("fxLinkedNotionalSchedule")
                .map(linked -> dates.calendar(linked.get("varyingNotionalFixingDates")))
                .ifPresent(calendar -> adjustments.add(
                        new Dates.Adjustment(payments.adjustment().convention(), calendar)));
        adjustments.add(dates.none());
        adjustSoThat(this::keepsDates, () -> periods.term()
                .unsupported("is adjusted otherwise than its payments, under a day count of regular periods"));
    }

    private boolean keepsDates(Dates.Adjustment candidate) {
        boolean exchanged = exchange() != NotionalExchange.NONE;
        return payments.dates().stream().allMatch(date -> candidate.adjust(date).equals(date))
                && IntStream.rangeClosed(0, periods.count()).allMatch(period -> {
                    LocalDate moved = candidate.adjust(rowStart(period));
                    return (!exchanged || moved.equals(payments.adjustment().adjust(periods.start(period))))
                            && (!rolls || !periods.isAdjusted() || moved.equals(periods.start(period)));
                });
    }

    /** Gives the row the first adjustment that meets this condition, and the earlier ones. */
    void adjustSoThat(Predicate<Dates.Adjustment> condition, Supplier<Refusal> otherwise) {
        adjustments.removeIf(condition.negate());
        Dates.Adjustment first = adjustments.stream().findFirst().orElseThrow(otherwise);
        cells.put("business_day_convention", first.convention());
        if (!first.calendar().equals(dates.none().calendar())) {
            cells.put("calendar", first.calendar());
        }
    }

    private void putNotional(Confirmation trade) {
        if (isKnownAmount()) {
            putSteps(
                    cells,
                    "fixed_amount",
                    keep("fixed_amount", PeriodValues.of(calculation, periods, Term::decimal)),
                    BigDecimal::toPlainString);
            return;
        }
        cells.put("day_count", dayCount(calculation.get("dayCountFraction")));
        if (calculation.has("fxLinkedNotionalSchedule")) {
            new ResettingNotional(this, trade).read(calculation.get("fxLinkedNotionalSchedule"));
        } else {
            putSteps(
                    cells,
                    "notional",
                    keep("notional", PeriodValues.notionals(calculation.get("notionalSchedule"), periods)),
                    BigDecimal::toPlainString);
        }
    }

    private void putFixedRate() {
        List<BigDecimal> rates = new ArrayList<>(rates(calculation.get("fixedRateSchedule")));
        stubs().forEach((period, stub) -> rates.set(period, stub.get("stubRate").rate()));
        putSteps(cells, "fixed_rate", keep("fixed_rate", rates), TradeCells::percent);
    }

    /** By their periods. */
    Map<Integer, Term> stubs() {
        Map<Integer, Term> byPeriod = new TreeMap<>();
        stream.find("stubCalculationPeriodAmount").ifPresent(stubs -> {
            stubs.get("calculationPeriodDatesReference").requirePointsInto(periods.term());
            stubs.find("initialStub").ifPresent(stub -> byPeriod.put(0, stub));
            stubs.find("finalStub").ifPresent(stub -> byPeriod.putIfAbsent(periods.count() - 1, stub));
        });
        return byPeriod;
    }

    List<BigDecimal> rates(Term schedule) {
        return PeriodValues.of(schedule, periods, Term::rate);
    }

    void putSteps(TradeCells row, String column, List<BigDecimal> byPeriod, Function<BigDecimal, String> format) {
        List<String> steps = new ArrayList<>();
        for (int period = 1; period < byPeriod.size(); period++) {
            if (byPeriod.get(period).compareTo(byPeriod.get(period - 1)) != 0) {
                if (compounds && !payments.beginsWith(period)) {
                    throw calculation.unsupported(
                            "has a step in " + column + " between two Compounding Periods of one payment");
                }
                steps.add(rowStart(period) + "=" + format.apply(byPeriod.get(period)));
            }
        }
        row.put(column, format.apply(byPeriod.get(0))).putList(column + "_steps", steps);
    }

    NotionalExchange exchange() {
        return stream.find("principalExchanges").map(this::exchange).orElse(NotionalExchange.NONE);
    }

    private NotionalExchange exchange(Term exchanges) {
        boolean initial = exchanges.get("initialExchange").isTrue();
        boolean last = exchanges.get("finalExchange").isTrue();
        boolean atSteps = exchanges.get("intermediateExchange").isTrue();
        boolean steps = calculation.has("fxLinkedNotionalSchedule") || new TreeSet<>(values("notional")).size() > 1;
        if ((initial && !last) || (steps && atSteps != last) || (last && isKnownAmount())) {
            throw exchanges.unsupported("does not repay a notional at each step and at the end");
        }
        if (initial && periods.term().has("firstPeriodStartDate")) {
            throw exchanges.unsupported("begins on another day than the first period");
        }
        return initial ? NotionalExchange.BOTH : last ? NotionalExchange.FINAL : NotionalExchange.NONE;
    }

    /** What the stream's payer pays of a stated notional, by date. */
    Map<LocalDate, BigDecimal> exchanges() {
        Map<LocalDate, BigDecimal> paid = new HashMap<>();
        List<BigDecimal> notionals = values("notional");
        NotionalExchange exchange = notionals.isEmpty() ? NotionalExchange.NONE : exchange();
        for (int i = exchange == NotionalExchange.BOTH ? 0 : 1;
                exchange != NotionalExchange.NONE && i <= notionals.size();
                i++) {
            BigDecimal before = i == 0 ? BigDecimal.ZERO : notionals.get(i - 1);
            BigDecimal after = i == notionals.size() ? BigDecimal.ZERO : notionals.get(i);
            if (before.compareTo(after) != 0) {
                paid.put(payments.adjustment().adjust(periods.start(i)), before.subtract(after));
            }
        }
        return paid;
    }
}
