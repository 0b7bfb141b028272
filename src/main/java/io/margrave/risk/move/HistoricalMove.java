package io.margrave.risk.move;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Currency;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the market did between two dates: to zero rates at the same terms, and to each currency's worth. */
public record HistoricalMove(PastMarket from, PastMarket to) implements MarketShift {

    /**
     * One date's curves and exchange rates.
     *
     * @param curves by name, each as of that date
     * @param worths of each currency, in any one currency that is the same on every date
     */
    public record PastMarket(LocalDate date, Map<String, Curve> curves, Map<Currency, Double> worths) {

        /** Units of one currency for one of another; NaN if the date has no such rate. */
        public interface Rates {
            double of(Currency from, Currency to);
        }

        /** With the worth, in the first of the currencies, of each that any chain of rates reaches. */
        public static PastMarket of(
                LocalDate date, Collection<Curve> curves, SortedSet<Currency> currencies, Rates rates) {
            Map<Currency, Double> worths = new LinkedHashMap<>();
            List<Currency> reached =
                    new ArrayList<>(currencies.stream().limit(1).toList());
            reached.forEach(first -> worths.put(first, 1d));
            for (int next = 0; next < reached.size(); next++) {
                Currency known = reached.get(next);
                for (Currency currency : currencies) {
                    double rate = worths.containsKey(currency) ? Double.NaN : rates.of(currency, known);
                    if (!Double.isNaN(rate)) {
                        worths.put(currency, rate * Objects.requireNonNull(worths.get(known)));
                        reached.add(currency);
                    }
                }
            }
            return new PastMarket(date, curves.stream().collect(Collectors.toMap(Curve::name, curve -> curve)), worths);
        }

        public static PastMarket today(Market market) {
            return of(
                    market.date(), market.curves().all(), market.fxRates().currencies(), market.fxRates()::latestOrNaN);
        }

        /** The first curve or currency of today's that this date lacks. */
        public Optional<String> lacking(Market today) {
            return Stream.concat(
                            today.curves().all().stream()
                                    .map(Curve::name)
                                    .filter(name -> !curves.containsKey(name))
                                    .map(name -> "the curve " + name),
                            today.fxRates().currencies().stream()
                                    .filter(currency -> !worths.containsKey(currency))
                                    .map(currency -> "a rate of " + currency))
                    .findFirst();
        }
    }

    /**
     * The latest moves over so many Business Days, the oldest first. They overlap, and one whose start is missing is
     * left out.
     *
     * @param dates each with every curve and currency of today
     */
    public static List<Scenario> scenarios(
            NavigableMap<LocalDate, PastMarket> dates, BusinessCalendar calendar, int horizon, int most) {
        List<Scenario> scenarios = new ArrayList<>();
        for (PastMarket end : dates.descendingMap().values()) {
            PastMarket start =
                    calendar.isBusinessDay(end.date()) ? dates.get(calendar.shift(end.date(), -horizon)) : null;
            if (start != null && scenarios.size() < most) {
                scenarios.add(new Scenario(
                        "history " + end.date(), Scenario.Source.HISTORICAL, new HistoricalMove(start, end)));
            }
        }
        Collections.reverse(scenarios);
        return scenarios;
    }

    @Override
    public double zeroRate(String curve, int days) {
        return Objects.requireNonNull(to.curves().get(curve)).zeroRate(days)
                - Objects.requireNonNull(from.curves().get(curve)).zeroRate(days);
    }

    @Override
    public double worth(Currency currency) {
        return Objects.requireNonNull(to.worths().get(currency))
                        / Objects.requireNonNull(from.worths().get(currency))
                - 1;
    }
}
