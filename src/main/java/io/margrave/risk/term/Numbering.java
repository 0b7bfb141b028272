package io.margrave.risk.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Numbers equal objects alike, in the order in which they are first met. */
final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> all = new ArrayList<>();
    private final BiConsumer<T, Packer> writer;
    private final Function<Unpacker, T> reader;

    Numbering(BiConsumer<T, Packer> writer, Function<Unpacker, T> reader) {
        this.writer = writer;
        this.reader = reader;
    }

    int of(T item) {
        Integer known = numbers.putIfAbsent(item, all.size());
        if (known != null) {
            return known;
        }
        all.add(item);
        return all.size() - 1;
    }

    T get(int number) {
        return all.get(number);
    }

    void writeTo(Packer out) {
        out.count(all.size());
        all.forEach(item -> writer.accept(item, out));
    }

    /** Takes in another's items, and gives their numbers here. */
    int[] addAll(Unpacker in) {
        int[] here = new int[in.count()];
        Arrays.setAll(here, unused -> of(reader.apply(in)));
        return here;
    }

    /** Of each item's content. */
    long[] hashes() {
        Packer content = new Packer();
        long[] hashes = new long[all.size()];
        for (int i = 0; i < hashes.length; i++) {
            content.clear();
            writer.accept(all.get(i), content);
            hashes[i] = content.hash();
        }
        return hashes;
    }
}
