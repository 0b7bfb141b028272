package io.margrave.report.day;

import io.margrave.basics.Currency;
import java.math.BigDecimal;

/** The way from one date's own Net Exposure to the next, for an agreement or a Base Currency. */
public final class Move {
    private final String name;
    private final Currency currency;

    final Sum before = new Sum();
    final Sum after = new Sum();
    final Sum newTrades = new Sum();
    final Sum maturedTrades = new Sum();
    final Sum amountsDue = new Sum();
    final Sum margin = new Sum();

    /** False if either date has no figure in this currency for one of the agreement's groups. */
    boolean comparable = true;

    Move(String name, Currency currency) {
        this.name = name;
        this.currency = currency;
    }

    void addAll(Move other) {
        before.addAll(other.before);
        after.addAll(other.after);
        newTrades.addAll(other.newTrades);
        maturedTrades.addAll(other.maturedTrades);
        amountsDue.addAll(other.amountsDue);
        margin.addAll(other.margin);
    }

    public String name() {
        return name;
    }

    public Currency currency() {
        return currency;
    }

    public BigDecimal before() {
        return before.in(currency);
    }

    /** Today's value of the trades that were not outstanding before. */
    public Sum newTrades() {
        return newTrades;
    }

    /** Takes out the earlier value of the trades that have matured or left the book. */
    public Sum maturedTrades() {
        return maturedTrades;
    }

    /** Of the trades that are outstanding on both dates; the payments made between them are part of it. */
    public BigDecimal valueMoves() {
        return after().subtract(before())
                .subtract(newTrades.in(currency))
                .subtract(maturedTrades.in(currency))
                .subtract(amountsDue())
                .subtract(marginMoves());
    }

    public BigDecimal amountsDue() {
        return amountsDue.in(currency);
    }

    /** Margin that we have received or called lowers our exposure. */
    public BigDecimal marginMoves() {
        return margin.in(currency);
    }

    public BigDecimal after() {
        return after.in(currency);
    }

    /** How much happened, even if the parts cancel out. */
    long size() {
        return newTrades
                .in(currency)
                .abs()
                .add(maturedTrades.in(currency).abs())
                .add(valueMoves().abs())
                .add(amountsDue().abs())
                .add(marginMoves().abs())
                .min(BigDecimal.valueOf(Long.MAX_VALUE, currency.minorDigits()))
                .movePointRight(currency.minorDigits())
                .longValue();
    }
}
