package io.margrave.control;

/**
 * The few figures of a trade's terms in which a slip does most harm.
 *
 * @param kind a digest of its product, currencies and security; 0 if nothing is known
 * @param direction differs once the trade is turned round
 * @param size its notional, amount or quantity, as {@code otherSize} is that of its other side
 * @param baseSize about what the first is worth in the Base Currency; 0 if that is not known
 * @param quotation its first dealer's mid, in that dealer's currency; 0 if it has none
 * @param fixedTerm whether it can end early only by a termination
 */
public record TradeShape(
        int kind,
        byte direction,
        double size,
        double otherSize,
        float fixedRate,
        float baseSize,
        float quotation,
        boolean fixedTerm) {
    public static final TradeShape UNKNOWN = new TradeShape(0, (byte) 0, 0, 0, 0, 0, 0, false);
}
