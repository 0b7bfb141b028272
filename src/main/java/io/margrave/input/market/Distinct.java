package io.margrave.input.market;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values by key. A row may repeat another, but two different values for one key are an error. */
final class Distinct<K, V> {

    /** A value, and where it was first given. */
    record Entry<V>(V value, RowPlace origin) {}

    private final Map<K, Entry<V>> entries = new LinkedHashMap<>();
    private final String what;
    private final String remedy;

    /** For {@code what}, say what the key stands for: "the same security and date". */
    Distinct(String what) {
        this(what, "Keep the right one.");
    }

    Distinct(String what, String remedy) {
        this.what = what;
        this.remedy = remedy;
    }

    /** One form for each number, so that 3.5 and 3.50 are equal, and it does not matter which came first. */
    static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Whether the key is new. */
    boolean put(K key, V value, Row row) {
        return put(key, value, RowPlace.of(row));
    }

    boolean put(K key, V value, RowPlace origin) {
        Entry<V> first = entries.putIfAbsent(key, new Entry<>(value, origin));
        if (first != null && !first.value().equals(value)) {
            throw new Refusal(
                    FileCode.CONFLICTING_VALUES,
                    "This row and " + first.origin() + " give different values for " + what + ". " + remedy);
        }
        return first == null;
    }

    Map<K, Entry<V>> entries() {
        return entries;
    }

    List<V> values() {
        List<V> values = new ArrayList<>(entries.size());
        entries.values().forEach(entry -> values.add(entry.value()));
        return values;
    }
}
