package io.margrave.risk.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbered sums that do not depend on the order of their parts. Each part is cut into whole units and 2^-24ths of one,
 * and those are added as integers. Memory follows the numbers in use. For one thread.
 */
public final class ExactSums {
    private static final double FRACTIONS = 0x1p24;
    private static final int PAGE_BITS = 5;
    private static final int PAGE = 1 << PAGE_BITS;

    /** Each holds the whole units and then the fractions of each of its sums. */
    private long[] @Nullable [] pages = new long[0][];

    public void add(int number, double part) {
        long whole = (long) part;
        long[] page = page(number >> PAGE_BITS);
        int at = 2 * (number & (PAGE - 1));
        page[at] += whole;
        page[at + 1] += (long) ((part - (double) whole) * FRACTIONS);
    }

    private long[] page(int index) {
        if (index >= pages.length) {
            pages = Arrays.copyOf(pages, index + 1);
        }
        long[] page = pages[index];
        if (page == null) {
            page = new long[2 * PAGE];
            pages[index] = page;
        }
        return page;
    }

    /** Adds each sum to the element of its number. */
    public void addTo(double[] totals) {
        for (int index = 0; index < pages.length; index++) {
            long[] page = pages[index];
            for (int i = 0; page != null && i < PAGE && index * PAGE + i < totals.length; i++) {
                totals[index * PAGE + i] += (double) page[2 * i] + (double) page[2 * i + 1] / FRACTIONS;
            }
        }
    }

    public void writeTo(Packer out) {
        for (int index = 0; index < pages.length; index++) {
            long[] page = pages[index];
            if (page != null) {
                out.count(index + 1);
                for (long sum : page) {
                    out.signed(sum);
                }
            }
        }
        out.count(0);
    }

    public void addAll(Unpacker in) {
        for (int index = in.count(); index > 0; index = in.count()) {
            long[] page = page(index - 1);
            for (int i = 0; i < page.length; i++) {
                page[i] += in.signed();
            }
        }
    }
}
