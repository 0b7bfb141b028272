package io.margrave.basics.code;

/** What is wrong with a scenario, or keeps one from being calculated. */
public enum RiskCode implements Code {
    BAD_SHIFT("A scenario's shift is too large, or its rows contradict each other."),
    HELD_IN_SCENARIO("A trade or a call cannot be calculated in a scenario, so its group has no figures there."),
    MISSING_SHOCK_SIZES("A curve's currency has no supervisory shock sizes. Give them in shock-sizes."),
    NOTHING_TO_SHIFT("A scenario names no known curve, currency, volatility or security."),
    RESERVED_SCENARIO("A scenario has the name of a supervisory or a historical one."),
    SHORT_HISTORY("There are fewer historical moves than the job asks for."),
    TOO_MANY_SCENARIOS("There are more scenarios, or scenarios times groups, than the limit."),
    UNKNOWN_SCENARIO("The job has no scenario of that name.");

    private final String meaning;

    RiskCode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
