package io.margrave.risk.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The factors of all ranges, each once. Their variants are numbered through in a fixed order. Threads may share it. */
public final class BookFactors {
    private final Factors factors;

    /** By range, and by its own number of a factor: the term of the first variant. */
    private final List<int[]> firstTerms;

    private final int[] firstTermOf;
    private final int[] factorOf;

    /** Takes one range after another. */
    public static final class Builder {
        private final Factors factors = new Factors();
        private final List<int[]> numbers = new ArrayList<>();

        /** What {@link TermRecorder#factors} gave, or nothing. */
        public void add(byte[] range) {
            numbers.add(range.length == 0 ? new int[0] : factors.addAll(new Unpacker(range)));
        }

        public BookFactors build() {
            return new BookFactors(factors, numbers);
        }
    }

    private BookFactors(Factors factors, List<int[]> firstTerms) {
        this.factors = factors;
        this.firstTerms = firstTerms;
        firstTermOf = new int[factors.keys.size()];
        IntStream.Builder owners = IntStream.builder();
        int terms = 0;
        for (int factor : factors.inFixedOrder()) {
            firstTermOf[factor] = terms;
            for (int left = factors.variantsOf(factor); left > 0; left--, terms++) {
                owners.add(factor);
            }
        }
        factorOf = owners.build().toArray();
        firstTerms.forEach(numbers -> Arrays.setAll(numbers, own -> firstTermOf[numbers[own]]));
    }

    int termCount() {
        return factorOf.length;
    }

    int[] firstTermsOf(int range) {
        return firstTerms.get(range);
    }

    int variantOf(int term) {
        return term - firstTermOf[factorOf[term]];
    }

    Factor factorOf(int term) {
        return factors.get(factorOf[term]);
    }
}
