package io.margrave.valuation;

import java.util.List;

/**
 * Values the choice of one among several rights, by working back from the last over a grid of the model's state.
 *
 * @param statesEachSide of zero
 */
record HullWhiteGrid(int statesEachSide) {
    static final HullWhiteGrid USUAL = new HullWhiteGrid(160);

    /** To each side, in standard deviations of the last day. */
    private static final double WIDTH = 6.5;

    /** The right to enter a swap on a day when the state has this standard deviation. */
    record Right(HullWhiteSwap swap, double deviation) {}

    /**
     * The rights are in order of day. The most valuable one is priced in closed form, and the grid gives only what the
     * others add to it. So most of the grid's error cancels, and the result is never less than that one.
     */
    double value(List<Right> rights) {
        int best = 0;
        double european = 0;
        for (int i = 0; i < rights.size(); i++) {
            double value = rights.get(i).swap().optionValue(rights.get(i).deviation());
            if (value > european) {
                best = i;
                european = value;
            }
        }
        if (rights.size() < 2 || rights.get(rights.size() - 1).deviation() == 0) {
            return european;
        }
        double spacing = WIDTH * rights.get(rights.size() - 1).deviation() / statesEachSide;
        return european + Math.max(0, onGrid(rights, spacing) - onGrid(List.of(rights.get(best)), spacing));
    }

    private double onGrid(List<Right> rights, double spacing) {
        double[] values = new double[2 * statesEachSide + 1];
        for (int i = rights.size() - 1; i >= 0; i--) {
            double deviation = rights.get(i).deviation();
            double[] exercised = rights.get(i).swap().values(values.length, spacing, deviation);
            for (int state = 0; state < values.length; state++) {
                values[state] = Math.max(values[state], exercised[state]);
            }
            double earlier = i == 0 ? 0 : rights.get(i - 1).deviation();
            values = expected(values, (deviation * deviation - earlier * earlier) / (spacing * spacing));
        }
        return values[statesEachSide];
    }

    /** Trinomial steps, over a variance in squared spacings. With a third in each, the fourth moment is right too. */
    private static double[] expected(double[] values, double variance) {
        int steps = (int) Math.ceil(3 * variance);
        double[] later = values;
        double[] earlier = values.clone();
        for (int step = 0; step < steps; step++) {
            double move = variance / steps / 2;
            for (int state = 1; state < later.length - 1; state++) {
                earlier[state] = later[state] + move * (later[state - 1] + later[state + 1] - 2 * later[state]);
            }
            double[] spare = later;
            later = earlier;
            earlier = spare;
        }
        return later;
    }
}
