package io.margrave.risk.term;

import io.margrave.market.Curve;
import io.margrave.market.CurveId;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Many markets side by side, each in a lane of every row. Lane 0 is today's. Threads may share it. */
public final class Lanes {
    private final List<Market> markets = new ArrayList<>();
    private final Map<String, CurveLanes> forecasting = new ConcurrentHashMap<>();
    private final Map<Denomination, CurveLanes> discounting = new ConcurrentHashMap<>();
    private final Map<Denomination, double[]> worths = new ConcurrentHashMap<>();

    public Lanes(Market today, List<MarketShift> shifts) {
        markets.add(today);
        shifts.forEach(shift -> markets.add(today.shifted(shift)));
    }

    public int width() {
        return markets.size();
    }

    Market market() {
        return markets.get(0);
    }

    int today() {
        return markets.get(0).today();
    }

    CurveLanes forecasting(String index) {
        return cached(
                forecasting, index, name -> curve(market -> market.curves().get(new CurveId.Forecast(name))));
    }

    CurveLanes discounting(Denomination denomination) {
        return cached(
                discounting,
                denomination,
                of -> curve(market -> market.securedIn(of.collateral()).curves().discounting(of.currency())));
    }

    /** The exchange rate into the Base Currency, times the move in any security's Market Value. */
    double[] worth(Denomination denomination) {
        return cached(worths, denomination, of -> markets.stream()
                .mapToDouble(market -> worth(of, market))
                .toArray());
    }

    private static double worth(Denomination of, Market market) {
        double rate = market.securedIn(of.collateral())
                .fxRates()
                .today(of.currency(), of.base())
                .toDouble();
        String securityId = of.securityId();
        return securityId == null
                ? rate
                : rate * market.securities().move(market.securities().named(securityId));
    }

    private CurveLanes curve(Function<Market, Curve> curve) {
        return new CurveLanes(markets.stream().map(curve).toList());
    }

    /** A plain look-up takes no lock. */
    private static <K, V> V cached(Map<K, V> cache, K key, Function<K, V> make) {
        V known = cache.get(key);
        return known != null ? known : cache.computeIfAbsent(key, make);
    }
}
