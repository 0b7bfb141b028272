package io.margrave.engine.spill;

import io.margrave.basics.Warnings;
import io.margrave.risk.RangeRisk;
import io.margrave.risk.RiskPlan;
import java.util.Map;

/** What a range leaves for the risk step. */
public final class PartialRisk {
    private final Spill terms = new Spill();
    private final Spill sensitivities = new Spill();
    private final Spill factors = new Spill();
    private final RangeRisk risk;

    public PartialRisk(RiskPlan plan, Warnings warnings) {
        risk = new RangeRisk(plan, warnings, terms::add, sensitivities::add);
    }

    public RangeRisk trades() {
        return risk;
    }

    /** After the last trade. */
    public Map<Spill.Kind, Spill> close() {
        risk.closeGroups();
        factors.add("", risk.factors());
        return Map.of(Spill.Kind.TERMS, terms, Spill.Kind.SENSITIVITIES, sensitivities, Spill.Kind.FACTORS, factors);
    }
}
