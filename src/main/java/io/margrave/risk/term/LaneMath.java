package io.margrave.risk.term;

/**
 * Arithmetic on whole rows, each with a number for every lane. These are the inner loops. Each is short, counted and
 * free of calls and branches, which is what the JIT needs to vectorise it. None fuses or reorders operations, so the
 * bits are the same on every machine.
 */
final class LaneMath {
    /** Up to here, seven terms of the series of e^x − 1 are right to 1e-14. */
    private static final double SMALL = 1d / 16;

    private LaneMath() {}

    /** out = a × x + b × y. */
    static void combine(double[] out, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    /** out += a × x. */
    static void add(double[] out, double a, double[] x) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a * x[i];
        }
    }

    /** As {@link #add} twice, to the bit. */
    static void add(double[] out, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] + a * x[i] + b * y[i];
        }
    }

    /** As {@link #add} four times, to the bit. */
    static void add(
            double[] out, double a, double[] w, double b, double[] x, double c, double[] y, double d, double[] z) {
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i];
        }
    }

    /** out = a × x + b. */
    static void line(double[] out, double a, double[] x, double b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a * x[i] + b;
        }
    }

    /** out = out × (a × x + b). */
    static void times(double[] out, double a, double[] x, double b) {
        for (int i = 0; i < out.length; i++) {
            out[i] *= a * x[i] + b;
        }
    }

    /** out = out / (a × x + 1). */
    static void discount(double[] out, double a, double[] x) {
        for (int i = 0; i < out.length; i++) {
            out[i] /= a * x[i] + 1;
        }
    }

    /** out = (1 + out) × (1 + a × x) − 1. */
    static void compound(double[] out, double a, double[] x) {
        for (int i = 0; i < out.length; i++) {
            out[i] += a * x[i] * (1 + out[i]);
        }
    }

    static void floorAtZero(double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(out[i], 0);
        }
    }

    /** How often {@link #expm1} needs an exponent of at most this size to be halved. */
    static int halvings(double size) {
        return Math.max(0, Math.getExponent(size / SMALL) + 1);
    }

    /** From x halved so many times to e^x − 1. The library's functions are calls, and do not vectorise. */
    static void expm1(double[] out, int halvings) {
        for (int i = 0; i < out.length; i++) {
            double x = out[i];
            out[i] = x
                    * (1
                            + x
                                    * (1d / 2
                                            + x
                                                    * (1d / 6
                                                            + x
                                                                    * (1d / 24
                                                                            + x
                                                                                    * (1d / 120
                                                                                            + x
                                                                                                    * (1d / 720
                                                                                                            + x
                                                                                                                    * (1d
                                                                                                                            / 5040)))))));
        }
        for (int left = halvings; left > 0; left--) {
            times(out, 1, out, 2);
        }
    }
}
