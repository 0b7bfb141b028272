package io.margrave.input.table.form;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.StringJoiner;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** One column of a Parquet row group, as the text of each row's cell. A list becomes {@code a|b}. */
final class ParquetColumn {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();
    private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

    private final ColumnReader reader;
    private final PrimitiveType type;
    private final @Nullable LogicalTypeAnnotation meaning;
    private final int defined;
    private final boolean isList;
    private long valuesLeft;

    ParquetColumn(ColumnReader reader, long values) {
        this.reader = reader;
        type = reader.getDescriptor().getPrimitiveType();
        meaning = type.getLogicalTypeAnnotation();
        defined = reader.getDescriptor().getMaxDefinitionLevel();
        isList = reader.getDescriptor().getMaxRepetitionLevel() > 0;
        valuesLeft = values;
    }

    /** A list goes by its own name, and a member of a struct by its path, so that pay.spread is pay_spread. */
    static String heading(ColumnDescriptor column) {
        return column.getMaxRepetitionLevel() > 0 ? column.getPath()[0] : String.join(".", column.getPath());
    }

    /** Whether the cells are spelled here and not by the user. */
    boolean isTyped() {
        return type.getPrimitiveTypeName() != PrimitiveTypeName.BINARY
                || meaning instanceof DecimalLogicalTypeAnnotation;
    }

    String next() {
        String first = take();
        if (!listGoesOn()) {
            return first;
        }
        StringJoiner items = new StringJoiner("|").add(first);
        while (listGoesOn()) {
            String item = take();
            if (items.length() <= Limits.RECORD_BYTES) {
                items.add(item);
            }
        }
        return items.toString();
    }

    void skip() {
        do {
            if (reader.getCurrentDefinitionLevel() == defined) {
                reader.skip();
            }
            advance();
        } while (listGoesOn());
    }

    private boolean listGoesOn() {
        return isList && valuesLeft > 0 && reader.getCurrentRepetitionLevel() > 0;
    }

    private String take() {
        String text = reader.getCurrentDefinitionLevel() == defined ? value() : "";
        advance();
        return text;
    }

    private void advance() {
        reader.consume();
        valuesLeft--;
    }

    private String value() {
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> String.valueOf(reader.getBoolean());
            case INT32 ->
                meaning instanceof DateLogicalTypeAnnotation
                        ? LocalDate.ofEpochDay(reader.getInteger()).toString()
                        : type.stringifier().stringify(reader.getInteger());
            case INT64 ->
                meaning instanceof TimestampLogicalTypeAnnotation timestamp
                        ? TypedText.of(EPOCH.plus(reader.getLong(), unit(timestamp)))
                        : type.stringifier().stringify(reader.getLong());
            case INT96 -> legacyTimestamp(reader.getBinary());
            case FLOAT -> binaryNumber(Float.toString(reader.getFloat()));
            case DOUBLE -> binaryNumber(Double.toString(reader.getDouble()));
            case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(reader.getBinary());
        };
    }

    private static ChronoUnit unit(TimestampLogicalTypeAnnotation timestamp) {
        return switch (timestamp.getUnit()) {
            case MILLIS -> ChronoUnit.MILLIS;
            case MICROS -> ChronoUnit.MICROS;
            case NANOS -> ChronoUnit.NANOS;
        };
    }

    /** As Spark and Hive write it: the nanoseconds of the day, then the Julian day. */
    private static String legacyTimestamp(Binary value) {
        ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long nanos = bytes.getLong();
        return TypedText.of(
                EPOCH.plusDays((long) bytes.getInt() - JULIAN_DAY_OF_EPOCH).plusNanos(nanos));
    }

    private static String binaryNumber(String shortest) {
        return shortest.equals("NaN") || shortest.endsWith("Infinity")
                ? shortest
                : TypedText.ofBinary(new BigDecimal(shortest));
    }

    private String bytes(Binary value) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()).toPlainString();
        }
        return isTyped() ? type.stringifier().stringify(value) : value.toStringUsingUTF8();
    }
}
