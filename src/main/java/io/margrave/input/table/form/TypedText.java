package io.margrave.input.table.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Spells the values of a workbook or a Parquet file as a clean CSV would, so that one reader serves all forms. */
final class TypedText {
    /** What a double holds for certain, and all that Excel shows. */
    private static final MathContext SURE_DIGITS = new MathContext(15);

    private static final int FURTHEST_SCALE = 60;

    private TypedText() {}

    /** A number that was kept in binary, less the noise of that: 0.042500000000000003 is 0.0425. */
    static String ofBinary(BigDecimal number) {
        if (Math.abs((long) number.scale()) > FURTHEST_SCALE) {
            return number.toString();
        }
        BigDecimal bare = number.stripTrailingZeros();
        return (bare.scale() <= 0 ? bare : bare.round(SURE_DIGITS).stripTrailingZeros()).toPlainString();
    }

    /** A time other than midnight is kept, for the date reader to refuse. */
    static String of(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
