package io.margrave.trade;

/** An Interest Rate Swap or a Cross Currency Rate Swap (IR 2, 3(1)). */
public record Swap(Leg pay, Leg receive, NotionalExchange exchange, FxReset fxReset) implements Product {
    public Swap(Leg pay, Leg receive, NotionalExchange exchange) {
        this(pay, receive, exchange, FxReset.NONE);
    }

    /** The leg whose notional follows the other's, at the exchange rate of each period. */
    public enum FxReset {
        NONE,
        PAY,
        RECEIVE;

        /** A period takes the exchange rate of so many Business Days before its start. */
        public static final int FIXING_LAG = 2;
    }

    /** Which notionals change hands. Steps do, under both FINAL and BOTH. */
    public enum NotionalExchange {
        NONE,
        FINAL,
        BOTH
    }

    @Override
    public ProductType type() {
        return pay.currency().equals(receive.currency()) ? ProductType.SWAP : ProductType.CROSS_CURRENCY_SWAP;
    }

    /** The same swap, as the other party sees it. */
    public Swap mirrored() {
        return new Swap(
                receive,
                pay,
                exchange,
                switch (fxReset) {
                    case NONE -> FxReset.NONE;
                    case PAY -> FxReset.RECEIVE;
                    case RECEIVE -> FxReset.PAY;
                });
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
