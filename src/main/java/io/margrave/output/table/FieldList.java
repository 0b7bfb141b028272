package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Values as one text, divided by bars. An absent value is empty, and a list follows its length. */
final class FieldList {
    private final Deque<String> fields = new ArrayDeque<>();

    static FieldList parse(String text) {
        FieldList list = new FieldList();
        list.fields.addAll(List.of(text.split("\\|", -1)));
        return list;
    }

    FieldList add(@Nullable Object... values) {
        for (Object value : values) {
            if (value instanceof GroupKey key) {
                add(key.agreementId(), key.groupId());
            } else {
                fields.add(Objects.toString(value, "").replace("%", "%25").replace("|", "%7C"));
            }
        }
        return this;
    }

    <T> FieldList addAll(List<T> list, BiConsumer<FieldList, T> writer) {
        add(list.size());
        list.forEach(element -> writer.accept(this, element));
        return this;
    }

    String text() {
        return fields.remove().replace("%7C", "|").replace("%25", "%");
    }

    <T> @Nullable T optional(Function<String, T> parser) {
        String text = text();
        return text.isEmpty() ? null : parser.apply(text);
    }

    LocalDate date() {
        return LocalDate.parse(text());
    }

    BigDecimal decimal() {
        return new BigDecimal(text());
    }

    boolean flag() {
        return Boolean.parseBoolean(text());
    }

    Party party() {
        return Party.valueOf(text());
    }

    GroupKey key() {
        return new GroupKey(text(), text());
    }

    /** As {@link Money#toString} writes it. */
    static Money money(String text) {
        int space = text.indexOf(' ');
        return Money.of(Currency.of(text.substring(0, space)), new BigDecimal(text.substring(space + 1)));
    }

    <T> List<T> list(Function<FieldList, T> reader) {
        List<T> list = new ArrayList<>();
        for (int left = Integer.parseInt(text()); left > 0; left--) {
            list.add(reader.apply(this));
        }
        return list;
    }

    @Override
    public String toString() {
        return String.join("|", fields);
    }
}
