package io.margrave.trade;

import org.jspecify.annotations.Nullable;

/**
 * A Foreign Exchange Option, deliverable or not (FX 3(3), 3(4)).
 *
 * @param call on the Reference Currency; else a put
 * @param source the Price Source of the Settlement Currency Rate, in upper case
 */
public record FxOption(
        ProductType type,
        OptionTerms option,
        boolean call,
        FxTerms terms,
        @Nullable String source,
        @Nullable Barrier barrier)
        implements Product {
    public FxOption(ProductType type, OptionTerms option, boolean call, FxTerms terms, @Nullable String source) {
        this(type, option, call, terms, source, null);
    }

    /** The same option once its barrier, if it has one, is touched. */
    public FxOption withBarrierHit() {
        return barrier == null
                ? this
                : new FxOption(
                        type,
                        option,
                        call,
                        terms,
                        source,
                        new Barrier(barrier.level(), barrier.up(), barrier.knocksIn(), true));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
