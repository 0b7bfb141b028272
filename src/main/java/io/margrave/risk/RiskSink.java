package io.margrave.risk;

import java.io.IOException;

/** Hears the risk of a share of the groups. */
public interface RiskSink {
    default void sensitivity(Sensitivity row) throws IOException {}

    default void exposure(ScenarioExposure row) throws IOException {}

    default void tail(TailRisk row) throws IOException {}
}
