package io.margrave.synthetic;

import java.util.Map;
import java.util.TreeMap;

/** How far each market figure has wandered since the first date. It is drawn back, so that no history runs away. */
final class Drift {
    private static final double KEPT = 0.98;

    private final Map<String, Double> moves = new TreeMap<>();

    /** In units of the most that it moves in a day. */
    double of(String figure) {
        return moves.computeIfAbsent(figure, unused -> 0d);
    }

    /** What a price is multiplied by, if it moves by at most this fraction in a day. */
    double factor(String figure, double mostInADay) {
        return StrictMath.exp(mostInADay * of(figure));
    }

    void nextDate(Dice dice) {
        moves.replaceAll((figure, move) -> dice.around(KEPT * move, 1));
    }
}
