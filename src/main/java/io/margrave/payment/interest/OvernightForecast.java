package io.margrave.payment.interest;

import io.margrave.market.Fixing;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.market.RateForecast.Link;
import io.margrave.market.RateForecast.Part;
import io.margrave.payment.Ledger;
import io.margrave.payment.interest.Disruption.Observation;
import io.margrave.trade.Averaging;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the rate of an overnight index over a period moves with its curve. */
record OvernightForecast(PriceSource source, Ledger ledger) {
    /** A share this near to 1 differs from it by rounding alone. */
    private static final double ROUNDING = 1e-12;

    /** {@code averaging} is null for daily compounding. */
    RateForecast of(double rate, @Nullable Averaging averaging, List<Observation> observations, int days) {
        if (averaging == null) {
            double years = (double) days / source.index().basis();
            return new RateForecast(rate, List.of(new Part(rate + 1 / years, chain(observations))));
        }
        List<Part> parts = new ArrayList<>();
        for (Observation observation : observations) {
            Fixing fixing = Disruption.postponed(source, observation.day(), ledger);
            if (!fixing.isKnown()) {
                double weight =
                        averaging == Averaging.WEIGHTED ? (double) observation.days() / days : 1d / observations.size();
                parts.add(source.forecastPart(fixing.day(), weight));
            }
        }
        return new RateForecast(rate, parts);
    }

    /** Days that each earn their own deposit's growth join into one link, since the factors between them cancel. */
    private List<Link> chain(List<Observation> observations) {
        List<Link> links = new ArrayList<>();
        for (Observation observation : observations) {
            Fixing fixing = Disruption.postponed(source, observation.day(), ledger);
            if (!fixing.isKnown()) {
                double years = (double) observation.days() / source.index().basis();
                Part day = source.forecastPart(
                        fixing.day(), years / (1 + fixing.rate().toDouble() * years));
                Link link = day.links().get(0);
                Link last = links.isEmpty() ? null : links.get(links.size() - 1);
                if (Math.abs(day.size() - 1) > ROUNDING) {
                    links.add(new Link(link.curve(), link.start(), link.end(), day.size()));
                } else if (last != null
                        && last.share() == 1
                        && last.end() == link.start()
                        && last.curve().equals(link.curve())) {
                    links.set(links.size() - 1, new Link(link.curve(), last.start(), link.end(), 1));
                } else {
                    links.add(link);
                }
            }
        }
        return links;
    }
}
