package io.margrave.risk;

import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.Status;
import io.margrave.risk.move.Scenario;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A group in a scenario.
 *
 * @param today as it is before any control holds it for review
 * @param shifted absent if the group is HELD, today or in the scenario
 * @param quotedTrades which move only with their currency
 */
public record ScenarioExposure(
        Scenario scenario, Exposure today, boolean underReview, @Nullable Exposure shifted, long quotedTrades) {

    public Status status() {
        return shifted == null ? Status.HELD : shifted.status();
    }

    public @Nullable Money figure(Function<Exposure.Figures, @Nullable Money> figure) {
        return shifted == null || shifted.figures() == null ? null : figure.apply(shifted.figures());
    }

    public @Nullable Money call() {
        return shifted == null ? null : shifted.callAmount();
    }

    /** Of own Net Exposure. */
    public @Nullable Money change() {
        return shifted == null || shifted.figures() == null || today.figures() == null
                ? null
                : shifted.figures().ownNetExposure().minus(today.figures().ownNetExposure());
    }

    /** What is still to be transferred once today's call is met; positive when we receive. */
    public @Nullable Money furtherCall() {
        Money call = call();
        return call == null || today.callAmount() == null ? null : call.minus(today.callAmount());
    }
}
