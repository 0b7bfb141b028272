package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.control.Change;
import io.margrave.control.Change.Cause;
import io.margrave.control.Levels;
import io.margrave.control.Yesterday;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import io.margrave.market.Securities;
import io.margrave.market.Security;
import io.margrave.risk.move.HistoricalMove.PastMarket;
import io.margrave.risk.move.RiskFactor;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.RiskKind;
import io.margrave.risk.term.ExactSums;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Divides the MARKET cause of a group's move. Each part is today's sensitivities times what their risk factors have done
 * since the previous date. What they do not explain stays MARKET. Threads may share it.
 */
public final class MarketCauses {
    private static final double DAYS_A_YEAR = 365;

    private final Market market;
    private final RiskFactors factors;
    private final PastMarket before;
    private final PastMarket today;
    private final int days;

    /** By risk factor, in its units: its move, and for a node what time alone has done to it. */
    private final double[] moves;

    private final double[] ageing;

    public MarketCauses(RiskPlan plan, Yesterday yesterday, Levels latest) {
        Levels earlier = yesterday.levels();
        this.market = plan.market();
        this.factors = plan.riskFactors();
        this.before = PastMarket.of(
                yesterday.date(), earlier.curves(), market.fxRates().currencies(), earlier::rate);
        this.today = PastMarket.today(market);
        this.days = market.today() - Days.of(before.date());
        this.moves = new double[factors.size()];
        this.ageing = new double[factors.size()];
        // A bond's sensitivity to rates already explains a part of its price's move.
        Securities onEarlierCurves = market.shifted(new MarketShift() {
                    @Override
                    public double zeroRate(String curve, int term) {
                        return -move(curve, term) - ageing(curve, term);
                    }
                })
                .securities();
        for (int number = 0; number < factors.size(); number++) {
            RiskFactor factor = factors.get(number);
            int term = factor.node() == null ? 0 : Days.of(factor.node()) - market.today();
            double move =
                    switch (factor.kind()) {
                        case RATE -> move(factor.name(), term);
                        case VOLATILITY -> 1 - earlier.volatility(factor.name()) / latest.volatility(factor.name());
                        case PRICE -> {
                            Security security = market.securities().named(factor.name());
                            double latestPrice = latest.price(factor.name());
                            yield Double.isNaN(latestPrice)
                                    ? 0
                                    : 1
                                            - earlier.price(factor.name()) / latestPrice
                                            + (onEarlierCurves.move(security) - 1)
                                                    / market.securities().quotedShare(security);
                        }
                        case FX, QUOTE -> 0;
                    };
            moves[number] = Double.isFinite(move) ? move / factor.unit() : 0;
            ageing[number] = term > 0 ? ageing(factor.name(), term) / factor.unit() : 0;
        }
    }

    /** Of the zero rate for the same term. */
    private double move(String name, int term) {
        Curve earlier = before.curves().get(name);
        return earlier == null
                ? 0
                : Objects.requireNonNull(today.curves().get(name)).zeroRate(term) - earlier.zeroRate(term);
    }

    /** The earlier curve's rate for a term, less its forward rate from today for that term. */
    private double ageing(String name, int term) {
        Curve earlier = before.curves().get(name);
        return earlier == null
                ? 0
                : earlier.zeroRate(term)
                        - (earlier.zeroRate(term + days) * (term + days) - earlier.zeroRate(days) * days) / term;
    }

    /**
     * The same changes, which add up to the same, with MARKET divided.
     *
     * @param value of the group's trades, in minor units
     */
    public List<Change> divide(List<Change> changes, ExactSums sensitivities, long value) {
        List<Change> divided = new ArrayList<>();
        for (Change change : changes) {
            if (change.cause() != Cause.MARKET) {
                divided.add(change);
                continue;
            }
            Currency base = change.amount().currency();
            Money rest = change.amount();
            for (Map.Entry<Cause, Double> part :
                    parts(sensitivities, new Money(base, value)).entrySet()) {
                Money amount = Money.of(base, Real.estimate(part.getValue()));
                divided.add(new Change(change.group(), part.getKey(), null, amount));
                rest = rest.minus(amount);
            }
            divided.add(new Change(change.group(), Cause.MARKET, null, rest));
        }
        divided.removeIf(change -> change.amount().isZero());
        return divided;
    }

    private Map<Cause, Double> parts(ExactSums sensitivities, Money value) {
        double[] amounts = new double[factors.size()];
        sensitivities.addTo(amounts);
        Map<Cause, Double> parts = new EnumMap<>(Cause.class);
        double inBase = value.toDouble();
        double carry = 0;
        boolean isDiscounted = false;
        for (int number = 0; number < amounts.length; number++) {
            RiskFactor factor = factors.get(number);
            double amount = amounts[number];
            if (amount != 0 && factor.kind() == RiskKind.FX) {
                Currency currency = Currency.of(factor.name());
                double held = amount / factor.unit();
                double ratio = rate(before, currency, value.currency()) / rate(today, currency, value.currency());
                parts.merge(Cause.FX, Double.isNaN(ratio) ? 0 : held * (1 - ratio), Double::sum);
                carry += held * interest(currency);
                inBase -= held;
            } else if (amount != 0) {
                Cause cause = factor.kind() == RiskKind.RATE
                        ? Cause.RATES
                        : factor.kind() == RiskKind.PRICE ? Cause.PRICES : Cause.VOLATILITY;
                parts.merge(cause, amount * moves[number], Double::sum);
                parts.merge(Cause.TIME, amount * ageing[number], Double::sum);
                isDiscounted |= cause == Cause.RATES;
            }
        }
        if (isDiscounted) {
            parts.merge(Cause.TIME, carry + inBase * interest(value.currency()), Double::sum);
        }
        return parts;
    }

    /** What a present value has earned since the previous date. */
    private double interest(Currency currency) {
        Curve earlier = before.curves().get(currency.code());
        return earlier == null ? 0 : earlier.zeroRate(days) * days / DAYS_A_YEAR;
    }

    private static double rate(PastMarket date, Currency from, Currency to) {
        return date.worths().getOrDefault(from, Double.NaN) / date.worths().getOrDefault(to, Double.NaN);
    }
}
