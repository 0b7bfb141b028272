package io.margrave.report.risk;

import static io.margrave.report.format.Notation.ENGLISH;

import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.Status;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import io.margrave.report.format.Grid;
import io.margrave.risk.ScenarioExposure;
import io.margrave.risk.move.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a scenario does to the market, and to a group. */
public final class ScenarioExplanation {
    private static final List<Integer> YEARS = List.of(1, 2, 5, 10, 30);
    private static final int MOST_NAMES = 40;

    private ScenarioExplanation() {}

    public static List<Grid> ofMarket(Scenario scenario, Market market) {
        MarketShift shift = scenario.shift();
        Market shifted = market.shifted(shift);
        Grid rates = new Grid(
                "Zero rates in '" + scenario.name() + "': the shift in basis points",
                "L" + "R".repeat(YEARS.size()),
                Stream.concat(Stream.of("Curve"), YEARS.stream().map(years -> years + "Y"))
                        .toArray(String[]::new));
        for (Curve curve : market.curves().all()) {
            Curve moved = shifted.curves().get(curve.id());
            if (!moved.nodes().equals(curve.nodes())) {
                rates.add(Stream.concat(
                                Stream.of(curve.name()),
                                YEARS.stream()
                                        .map(years -> Days.of(market.date().plusYears(years)) - market.today())
                                        .map(term -> signed(1e4 * (moved.zeroRate(term) - curve.zeroRate(term)), 1)))
                        .toArray(String[]::new));
            }
        }
        Map<String, Double> relative = new LinkedHashMap<>();
        market.fxRates()
                .currencies()
                .forEach(currency -> relative.put("The worth of " + currency, shift.worth(currency)));
        market.volatilities()
                .all()
                .forEach(surface ->
                        relative.put("The volatility of " + surface.name(), shift.volatility(surface.name())));
        market.securities()
                .all()
                .forEach(security -> relative.put("The price of " + security.id(), shift.price(security.id())));
        relative.values().removeIf(move -> move == 0);
        Grid others = new Grid("Relative moves in '" + scenario.name() + "'", "LR");
        relative.entrySet().stream()
                .limit(MOST_NAMES)
                .forEach(move -> others.add(move.getKey(), signed(100 * move.getValue(), 2) + "%"));
        if (relative.size() > MOST_NAMES) {
            others.note("And " + (relative.size() - MOST_NAMES) + " more.");
        }
        return List.of(rates, others);
    }

    private static String signed(double number, int places) {
        return ENGLISH.signed(BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_UP));
    }

    public static Grid ofTrade(Scenario scenario, Money today, Money shifted) {
        return new Grid("Against today", "LR")
                .add("Value today", ENGLISH.money(today))
                .add("Value in '" + scenario.name() + "'", ENGLISH.money(shifted))
                .total("Change", ENGLISH.money(shifted.minus(today)));
    }

    public static List<Grid> ofGroup(ScenarioInquiry.Group group) {
        Grid trades = new Grid(
                "The trades that move most, each valued in full",
                "LLRRR",
                "Trade",
                "Product",
                "Today",
                "Scenario",
                "Change");
        group.trades()
                .forEach(trade -> trades.add(
                        trade.id(),
                        trade.product(),
                        ENGLISH.amount(trade.today()),
                        ENGLISH.amount(trade.shifted()),
                        ENGLISH.signed(trade.change().toDecimal())));
        return List.of(call(group.exposure()), trades);
    }

    private static Grid call(ScenarioExposure row) {
        Exposure today = row.today();
        Grid grid = new Grid(
                "Group " + today.key().groupId() + " of " + today.key().agreementId() + ", in " + today.baseCurrency()
                        + " and positive in our favour",
                "LRRR",
                "",
                "Today",
                "Scenario",
                "Change");
        if (row.status() == Status.HELD) {
            return grid.note(
                    today.figures() == null
                            ? "It is HELD today, so it has no figures. Explain it without --scenario to see why."
                            : "It is HELD in this scenario. A warning above says why.");
        }
        line(grid, row, "Trades", figures -> figures.ownNetExposure()
                .plus(figures.pending())
                .plus(figures.marginBalance())
                .minus(figures.amountsDue()));
        line(grid, row, "Amounts due", Figures::amountsDue);
        line(grid, row, "Margin held", figures -> figures.marginBalance().negated());
        line(grid, row, "Calls not yet met", figures -> figures.pending().negated());
        line(grid, row, "Own Net Exposure", Figures::ownNetExposure);
        line(grid, row, "Their figure, positive in their favour", Figures::theirNetExposure);
        line(grid, row, "Net Exposure", Figures::netExposure);
        line(grid, row, "Adjusted Net Exposure", Figures::adjustedNetExposure);
        grid.add("Status", today.status().name(), row.status().name(), "");
        grid.total(
                "Call",
                ENGLISH.amount(today.callAmount()),
                ENGLISH.amount(row.call()),
                ENGLISH.signed(Objects.requireNonNull(row.furtherCall()).toDecimal()));
        if (row.underReview()) {
            grid.note("Today's call is under REVIEW. Both columns take it as approved.");
        }
        if (row.quotedTrades() > 0) {
            grid.note("Trades that are valued by quotation, and move only with their currency: " + row.quotedTrades()
                    + ".");
        }
        return grid;
    }

    private static void line(Grid grid, ScenarioExposure row, String name, Function<Figures, @Nullable Money> figure) {
        Money today = figure.apply(Objects.requireNonNull(row.today().figures()));
        Money shifted = row.figure(figure);
        if (today != null && shifted != null && !(today.isZero() && shifted.isZero())) {
            grid.add(
                    name,
                    ENGLISH.amount(today),
                    ENGLISH.amount(shifted),
                    ENGLISH.signed(shifted.minus(today).toDecimal()));
        }
    }
}
