package io.margrave.control;

import io.margrave.basics.Money;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.GroupKey;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person should look at before a group's call goes out: one row of the {@code exceptions} table.
 *
 * @param subject the market figure, term or holding that it concerns
 * @param previous what {@code current} was held against. While the finding is not approved, later dates use it too
 * @param since the date on which it was first raised
 */
public record Finding(
        GroupKey group,
        ControlCode code,
        @Nullable String tradeId,
        @Nullable String subject,
        String message,
        @Nullable BigDecimal previous,
        @Nullable BigDecimal current,
        LocalDate since,
        @Nullable String approvedBy) {
    /** Those that wait for a person come first. */
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::isApproved)
            .thenComparing(Finding::code)
            .thenComparing(finding -> Objects.toString(finding.tradeId, ""))
            .thenComparing(Finding::message);

    private static final double LARGEST_FIGURE = 1e24;
    private static final MathContext DIGITS = new MathContext(15);

    public boolean isApproved() {
        return approvedBy != null;
    }

    Finding ofTrade(String id) {
        return new Finding(group, code, id, subject, message, previous, current, since, approvedBy);
    }

    Finding about(String what) {
        return new Finding(group, code, tradeId, what, message, previous, current, since, approvedBy);
    }

    Finding saying(String text) {
        return new Finding(group, code, tradeId, subject, text, previous, current, since, approvedBy);
    }

    /** NaN stands for no figure. */
    Finding from(double before, double now) {
        return new Finding(group, code, tradeId, subject, message, decimal(before), decimal(now), since, approvedBy);
    }

    Finding since(LocalDate first) {
        return new Finding(group, code, tradeId, subject, message, previous, current, first, approvedBy);
    }

    Finding approvedBy(@Nullable String name) {
        return new Finding(group, code, tradeId, subject, message, previous, current, since, name);
    }

    private static @Nullable BigDecimal decimal(double figure) {
        return Math.abs(figure) < LARGEST_FIGURE ? BigDecimal.valueOf(figure).round(DIGITS) : null;
    }

    /** For a message. */
    static String shown(double figure) {
        DecimalFormat format = new DecimalFormat(
                Math.abs(figure) < 1000 ? "0.######" : "#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
        return format.format(figure);
    }

    static String shown(Money amount) {
        BigDecimal exact = amount.toDecimal();
        int places = exact.stripTrailingZeros().scale() > 0 ? exact.scale() : 0;
        return String.format(Locale.ROOT, "%s %,." + places + "f", amount.currency(), exact);
    }

    static String percent(double rate) {
        return shown(rate * 100) + "%";
    }

    void writeTo(DataOutput out) throws IOException {
        for (Object field : new Object[] {code, tradeId, subject, message, previous, current, since, approvedBy}) {
            GroupNotes.writeText(out, Objects.toString(field, ""));
        }
    }

    static Finding readFrom(GroupKey group, DataInput in) throws IOException {
        return new Finding(
                group,
                ControlCode.valueOf(GroupNotes.readText(in)),
                read(in, text -> text),
                read(in, text -> text),
                GroupNotes.readText(in),
                read(in, BigDecimal::new),
                read(in, BigDecimal::new),
                LocalDate.parse(GroupNotes.readText(in)),
                read(in, text -> text));
    }

    private static <T> @Nullable T read(DataInput in, Function<String, T> parser) throws IOException {
        String text = GroupNotes.readText(in);
        return text.isEmpty() ? null : parser.apply(text);
    }
}
