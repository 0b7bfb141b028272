package io.margrave.market;

/**
 * What a job chooses for the option models.
 *
 * @param floorTimeValue whether a leg's zero floor and bounds are valued as options
 * @param meanReversion of the Hull-White model, for a year
 */
public record ModelSettings(boolean floorTimeValue, double meanReversion) {
    public static final ModelSettings USUAL = new ModelSettings(false, 0.03);
}
