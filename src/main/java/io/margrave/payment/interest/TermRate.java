package io.margrave.payment.interest;

import io.margrave.basics.Real;
import io.margrave.basics.Schedule;
import io.margrave.market.Fixing;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.payment.interest.Disruption.Observation;
import io.margrave.trade.Averaging;
import io.margrave.trade.Resets;
import java.util.ArrayList;
import java.util.List;

/** IR 4(5)(b)(ii): a term index's one fixing, or the arithmetic or weighted mean of several. */
final class TermRate implements FloatingRate {
    private final PriceSource source;
    private final Schedule schedule;
    private final int[] resetDates;
    private final Resets.Term terms;
    private final RateRounding rounding;
    private final Ledger ledger;

    TermRate(PriceSource source, Schedule schedule, Resets.Term resets, RateRounding rounding, Ledger ledger) {
        this.source = source;
        this.schedule = schedule;
        this.resetDates = schedule.unadjusted(resets.dates());
        this.terms = resets;
        this.rounding = rounding;
        this.ledger = ledger;
    }

    @Override
    public Figure over(int start, int end, int unadjustedStart, int unadjustedEnd) {
        if (terms.inArrears()) {
            ledger.working()
                    .note(Working.MARKET, "In arrears: a rate is fixed for the end of the days to which it applies");
        }
        if (resetDates.length == 0) {
            return fixed(fixingDay(start, end), end - start);
        }
        List<Observation> resets =
                Disruption.remaining(resets(start, end, unadjustedStart, unadjustedEnd), source, ledger.working());
        return resets.size() == 1 ? fixed(resets.get(0).day(), end - start) : mean(resets, end - start);
    }

    @Override
    public RateForecast forecast(double rate, int start, int end, int unadjustedStart, int unadjustedEnd) {
        List<Observation> resets = resetDates.length == 0
                ? List.of(new Observation(fixingDay(start, end), end - start))
                : Disruption.remaining(resets(start, end, unadjustedStart, unadjustedEnd), source, Working.NONE);
        boolean weighted = resets.size() > 1 && terms.averaging() == Averaging.WEIGHTED;
        List<RateForecast.Part> parts = new ArrayList<>(resets.size());
        for (Observation reset : resets) {
            Fixing fixing = Disruption.postponed(source, reset.day(), ledger);
            if (!fixing.isKnown()) {
                double weight = weighted ? (double) reset.days() / (end - start) : 1d / resets.size();
                parts.add(source.forecastPart(fixing.day(), weight));
            }
        }
        return new RateForecast(rate, parts);
    }

    private int fixingDay(int from, int to) {
        return source.index().fixingDay(schedule.adjusted(terms.resetDay(from, to)));
    }

    private Figure fixed(int fixingDay, int days) {
        Fixing fixing = Disruption.postponed(source, fixingDay, ledger);
        ledger.working().fixing(source.index(), fixingDay, fixing, days);
        return new Figure(fixing.isKnown() ? rounding.of("Fixing", fixing.rate()) : fixing.rate(), fixing.isKnown());
    }

    private Figure mean(List<Observation> resets, int days) {
        boolean weighted = terms.averaging() == Averaging.WEIGHTED;
        Real sum = Real.ZERO;
        boolean known = true;
        for (Observation reset : resets) {
            Figure rate = fixed(reset.day(), reset.days());
            sum = sum.plus(rate.value().times(weighted ? reset.days() : 1));
            known &= rate.known();
        }
        Real mean = sum.dividedBy(Real.of(weighted ? days : resets.size()));
        return rounding.onceKnown(weighted ? "Weighted mean" : "Arithmetic mean", mean, known);
    }

    /** The period's start is a Reset Date too. Each is adjusted, even where the period's ends are not. */
    private List<Observation> resets(int start, int end, int unadjustedStart, int unadjustedEnd) {
        List<Observation> resets = new ArrayList<>();
        int reset = schedule.adjusted(start);
        int inForceFrom = start;
        for (int i = Schedule.indexAfter(resetDates, unadjustedStart);
                i < resetDates.length && resetDates[i] < unadjustedEnd;
                i++) {
            int next = schedule.adjusted(resetDates[i]);
            if (next > Math.max(reset, start) && next < end) {
                resets.add(new Observation(fixingDay(reset, next), next - inForceFrom));
                reset = next;
                inForceFrom = next;
            }
        }
        resets.add(new Observation(fixingDay(reset, end), end - inForceFrom));
        return resets;
    }
}
