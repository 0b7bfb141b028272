package io.margrave.risk.term;

/** One trade's sensitivities by the number of their risk factor. It knows the span of those that it has. */
public final class Gradient {
    private final double[] amounts;
    private int first = Integer.MAX_VALUE;
    private int end;

    public Gradient(int riskFactors) {
        amounts = new double[riskFactors];
    }

    public void add(int number, double amount) {
        amounts[number] += amount;
        first = Math.min(first, number);
        end = Math.max(end, number + 1);
    }

    /** The numbers rise. */
    void add(double weight, int[] numbers, double[] derivatives, int from, int to) {
        if (from < to) {
            first = Math.min(first, numbers[from]);
            end = Math.max(end, numbers[to - 1] + 1);
            for (int i = from; i < to; i++) {
                amounts[numbers[i]] += weight * derivatives[i];
            }
        }
    }

    /** Each that is not zero, as its number plus one and its amount; and then 0. */
    public void writeTo(Packer out) {
        for (int number = first; number < end; number++) {
            if (amounts[number] != 0) {
                out.count(number + 1).real(amounts[number]);
            }
        }
        out.count(0);
    }

    /** Adds what {@link #writeTo} wrote. */
    public static void addTo(double[] amounts, Unpacker in) {
        for (int next = in.count(); next > 0; next = in.count()) {
            amounts[next - 1] += in.real();
        }
    }

    public void addTo(double[] totals) {
        for (int number = first; number < end; number++) {
            totals[number] += amounts[number];
        }
    }

    /** Leaves this one empty. */
    public void moveTo(ExactSums sums) {
        for (int number = first; number < end; number++) {
            if (amounts[number] != 0) {
                sums.add(number, amounts[number]);
                amounts[number] = 0;
            }
        }
        first = Integer.MAX_VALUE;
        end = 0;
    }
}
