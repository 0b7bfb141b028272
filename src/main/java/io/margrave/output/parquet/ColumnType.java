package io.margrave.output.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.DecimalType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;

/** What a column holds, and how Parquet stores it: as up to 64 bits, or as a string of bytes. */
enum ColumnType {
    TEXT(Type.BYTE_ARRAY),
    DATE(Type.INT32),
    /** DECIMAL(18, 3), whatever the currency, so that all parts and dates have one schema. */
    MONEY(Type.INT64),
    /** DECIMAL(38, 12), for quantities and percentages. */
    DECIMAL(Type.FIXED_LEN_BYTE_ARRAY),
    DOUBLE(Type.DOUBLE),
    INTEGER(Type.INT64),
    FLAG(Type.BOOLEAN);

    static final int MONEY_SCALE = 3;
    static final int DECIMAL_BYTES = 16;
    private static final int DECIMAL_SCALE = 12;
    private static final long MONEY_LIMIT = 1_000_000_000_000_000_000L;
    private static final long[] THOUSANDTHS_BY_MINOR_DIGITS = {1000, 100, 10, 1};

    final Type physical;

    ColumnType(Type physical) {
        this.physical = physical;
    }

    boolean isBytes() {
        return this == TEXT || this == DECIMAL;
    }

    /** In standard SQL. */
    String sql() {
        return switch (this) {
            case TEXT -> "VARCHAR";
            case DATE -> "DATE";
            case MONEY -> "DECIMAL(18, " + MONEY_SCALE + ")";
            case DECIMAL -> "DECIMAL(38, " + DECIMAL_SCALE + ")";
            case DOUBLE -> "DOUBLE";
            case INTEGER -> "BIGINT";
            case FLAG -> "BOOLEAN";
        };
    }

    SchemaElement schema(String name) {
        SchemaElement field =
                new SchemaElement(name).setType(physical).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return switch (this) {
            case TEXT ->
                field.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
            case DATE -> field.setConverted_type(ConvertedType.DATE).setLogicalType(LogicalType.DATE(new DateType()));
            case MONEY -> decimal(field, 18, MONEY_SCALE);
            case DECIMAL -> decimal(field, 38, DECIMAL_SCALE).setType_length(DECIMAL_BYTES);
            case DOUBLE, INTEGER, FLAG -> field;
        };
    }

    private static SchemaElement decimal(SchemaElement field, int precision, int scale) {
        return field.setConverted_type(ConvertedType.DECIMAL)
                .setPrecision(precision)
                .setScale(scale)
                .setLogicalType(LogicalType.DECIMAL(new DecimalType(scale, precision)));
    }

    static long toBits(Object value) {
        if (value instanceof LocalDate date) {
            return Days.of(date);
        }
        if (value instanceof Money money) {
            return thousandths(money.currency(), money.minorUnits());
        }
        if (value instanceof Double number) {
            return Double.doubleToLongBits(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return (Long) value;
    }

    Object fromBits(long bits) {
        return switch (this) {
            case DATE -> LocalDate.ofEpochDay(bits);
            case MONEY -> BigDecimal.valueOf(bits, MONEY_SCALE);
            case DOUBLE -> Double.longBitsToDouble(bits);
            case FLAG -> bits != 0;
            default -> bits;
        };
    }

    static byte[] toBytes(Object value) {
        return value instanceof String text ? text.getBytes(UTF_8) : twosComplement((BigDecimal) value);
    }

    Object fromBytes(byte[] bytes, int offset, int length) {
        if (this == TEXT) {
            return new String(bytes, offset, length, UTF_8);
        }
        BigDecimal shortest = new BigDecimal(new BigInteger(bytes, offset, length), DECIMAL_SCALE).stripTrailingZeros();
        return shortest.setScale(Math.max(shortest.scale(), 0), RoundingMode.UNNECESSARY);
    }

    static long thousandths(Currency currency, long minorUnits) {
        long factor = THOUSANDTHS_BY_MINOR_DIGITS[currency.minorDigits()];
        long thousandths = Math.multiplyExact(minorUnits, factor);
        if (thousandths >= MONEY_LIMIT || thousandths <= -MONEY_LIMIT) {
            throw new ArithmeticException(new Money(currency, minorUnits) + " does not fit DECIMAL(18, 3)");
        }
        return thousandths;
    }

    private static byte[] twosComplement(BigDecimal value) {
        BigDecimal scaled = value.setScale(DECIMAL_SCALE, RoundingMode.HALF_UP);
        if (scaled.precision() > 38) {
            throw new ArithmeticException(value + " does not fit DECIMAL(38, 12)");
        }
        byte[] digits = scaled.unscaledValue().toByteArray();
        byte[] padded = new byte[DECIMAL_BYTES];
        Arrays.fill(padded, (byte) (scaled.signum() < 0 ? -1 : 0));
        System.arraycopy(digits, 0, padded, DECIMAL_BYTES - digits.length, digits.length);
        return padded;
    }
}
