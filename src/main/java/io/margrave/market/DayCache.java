package io.margrave.market;

import io.margrave.basics.Days;
import org.jspecify.annotations.Nullable;

/**
 * A number for each day, 0 until it is put. Its memory follows the days in use, so that a shifted market is cheap to
 * make. Threads that race put the same answer, and at worst lose one.
 */
final class DayCache {
    static final int PAGE_BITS = 9;
    static final int PAGE = 1 << PAGE_BITS;
    static final int PAGES = Days.SLOTS / PAGE + 1;

    private final double[] @Nullable [] pages = new double[PAGES][];

    double get(int day) {
        int slot = Days.slot(day);
        double[] page = pages[slot >> PAGE_BITS];
        return page == null ? 0 : page[slot & (PAGE - 1)];
    }

    double put(int day, double value) {
        int slot = Days.slot(day);
        double[] page = pages[slot >> PAGE_BITS];
        if (page == null) {
            page = new double[PAGE];
            pages[slot >> PAGE_BITS] = page;
        }
        page[slot & (PAGE - 1)] = value;
        return value;
    }
}
