package io.margrave.market;

import java.util.List;

/**
 * How a rate moves with the curves: today's rate plus, for each part, size × (the product of its links − 1). A link is
 * 1 + share × (growth − 1), where growth is the ratio of the curve's discount factors at its start and its end, over
 * that ratio today.
 */
public record RateForecast(double today, List<Part> parts) {

    /** One fixing, or a chain of them that is compounded. */
    public record Part(double size, List<Link> links) {}

    /** Days are those of {@link io.margrave.basics.Days}. */
    public record Link(String curve, int start, int end, double share) {}
}
