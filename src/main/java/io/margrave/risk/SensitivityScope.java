package io.margrave.risk;

/** The sensitivities that a job asks for. */
public enum SensitivityScope {
    NONE,
    GROUP,
    TRADE
}
