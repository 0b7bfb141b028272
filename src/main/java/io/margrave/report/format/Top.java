package io.margrave.report.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The largest few of any number of things, whatever their sign. Of equal ones, the first offered are kept. */
public final class Top<T> {

    private record Entry<T>(long size, long arrival, T item) {}

    private final Comparator<Entry<T>> smallestFirst =
            (a, b) -> a.size != b.size ? Long.compare(a.size, b.size) : Long.compare(b.arrival, a.arrival);
    private final PriorityQueue<Entry<T>> kept = new PriorityQueue<>(smallestFirst);
    private final int limit;
    private long arrivals;

    public Top(int limit) {
        this.limit = limit;
    }

    /** Spares the caller making an item that would not be kept. */
    public boolean admits(long amount) {
        return kept.size() < limit || Math.abs(amount) > kept.element().size;
    }

    public void offer(long amount, T item) {
        if (admits(amount)) {
            if (kept.size() == limit) {
                kept.remove();
            }
            kept.add(new Entry<>(Math.abs(amount), arrivals++, item));
        }
    }

    public List<T> largestFirst() {
        List<Entry<T>> entries = new ArrayList<>(kept);
        entries.sort(smallestFirst.reversed());
        List<T> items = new ArrayList<>(entries.size());
        for (Entry<T> entry : entries) {
            items.add(entry.item);
        }
        return items;
    }
}
