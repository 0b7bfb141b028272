package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DecimalSeparator;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.Unit;
import io.margrave.input.table.cell.Numeral;
import io.margrave.input.table.cell.Plain;
import io.margrave.input.table.form.Cells;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a column's numbers. An open decimal mark or unit is settled by the job, else by evidence, else refused. */
final class NumberReader {

    /** What a number stands for, which bounds it when it has no unit. */
    enum Kind {
        AMOUNT,
        RATE,
        RATIO,
        VOLATILITY
    }

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    /** Above this, a bare rate is likelier a small percentage than a large fraction. */
    private static final BigDecimal DOUBTFUL_RATE = new BigDecimal("0.2");

    private static final int MOST_WHOLE_DIGITS = 17;
    private static final int MOST_PLACES = 40;
    /** From here up, Excel saves a number rounded, as 1.23457E+11. */
    private static final int FIRST_ROUNDED_EXPONENT = 11;

    private final InputFile file;
    private final Heading heading;
    private final int position;
    private final @Nullable DecimalSeparator stated;
    private final ColumnConventions evidence;
    private final Warnings warnings;

    NumberReader(InputFile file, Heading heading, ColumnConventions evidence, Warnings warnings) {
        this.file = file;
        this.heading = heading;
        this.position = heading.position();
        this.stated = file.options().decimalSeparator();
        this.evidence = evidence;
        this.warnings = warnings;
    }

    BigDecimal read(Cells cells, Kind kind) {
        DecimalSeparator known = cells.isTyped(position) ? DecimalSeparator.POINT : stated;
        Unit unit = Plain.unit(cells.bytes(), cells.start(position), cells.end(position));
        int end = cells.end(position) - (unit == null ? 0 : unit == Unit.BP ? "bp".length() : "%".length());
        BigDecimal number = plain(cells, end, known, mayBeGrouped(kind, unit));
        if (number == null) {
            String text = cells.text(position);
            Numeral numeral = Numeral.parse(text);
            if (numeral == null) {
                throw notANumber(text);
            }
            unit = numeral.unit();
            number = value(text, numeral, known, kind);
        }
        return inUnit(cells, number, unit != null ? unit : columnUnit(kind), kind);
    }

    private @Nullable BigDecimal plain(Cells cells, int end, @Nullable DecimalSeparator known, boolean mayBeGrouped) {
        byte[] bytes = cells.bytes();
        int start = cells.start(position);
        if (known != null) {
            return Plain.decimal(bytes, start, end, known.mark(), false);
        }
        BigDecimal withPoint = Plain.decimal(bytes, start, end, '.', mayBeGrouped);
        return withPoint != null ? withPoint : Plain.decimal(bytes, start, end, ',', mayBeGrouped);
    }

    /** No rate reaches a thousand, unless it is in basis points. */
    private boolean mayBeGrouped(Kind kind, @Nullable Unit unit) {
        return kind == Kind.AMOUNT || (unit != null ? unit : columnUnit(kind)) == Unit.BP;
    }

    /** The job's unit is that of the file's rates: a Margin Ratio of 1.02 beside them is not 1.02%. */
    private @Nullable Unit columnUnit(Kind kind) {
        boolean followsJob = heading.unit() == null && (kind == Kind.RATE || kind == Kind.VOLATILITY);
        return followsJob ? file.options().unit() : heading.unit();
    }

    private BigDecimal value(String text, Numeral numeral, @Nullable DecimalSeparator known, Kind kind) {
        BigDecimal value = known != null ? numeral.value(known) : openValue(text, numeral, kind);
        if (value == null) {
            throw known != null && known == stated && numeral.value(known.other()) != null
                    ? refusal(
                            FileCode.BAD_NUMBER,
                            text,
                            "does not have the decimal-separator that the job gives. Mend either.")
                    : notANumber(text);
        }
        if (value.precision() - value.scale() > MOST_WHOLE_DIGITS || value.scale() > MOST_PLACES) {
            throw refusal(
                    FileCode.BAD_NUMBER,
                    text,
                    "has more than 17 digits before the decimal mark, or 40 after it. Check it.");
        }
        if (numeral.exponent() >= FIRST_ROUNDED_EXPONENT && value.scale() < 0 && text.contains("E+")) {
            throw refusal(
                    FileCode.BAD_NUMBER, text, "may have been rounded by a spreadsheet. Write out all its digits.");
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    private @Nullable BigDecimal openValue(String text, Numeral numeral, Kind kind) {
        BigDecimal withPoint = numeral.value(DecimalSeparator.POINT);
        BigDecimal withComma = numeral.value(DecimalSeparator.COMMA);
        if (withPoint == null || withComma == null || withPoint.compareTo(withComma) == 0) {
            return withPoint == null ? withComma : withPoint;
        }
        DecimalSeparator written = text.indexOf('.') >= 0 ? DecimalSeparator.POINT : DecimalSeparator.COMMA;
        DecimalSeparator shown =
                mayBeGrouped(kind, numeral.unit()) ? evidence.decimalSeparator(position, written) : written;
        if (shown == null) {
            throw refusal(
                    FileCode.AMBIGUOUS_NUMBER,
                    text,
                    "may be " + withPoint + " or " + withComma + ", and the file's other numbers do not settle which."
                            + " Set 'decimal-separator' for this file in the job file: point or comma.");
        }
        return shown == DecimalSeparator.POINT ? withPoint : withComma;
    }

    private BigDecimal inUnit(Cells cells, BigDecimal number, @Nullable Unit unit, Kind kind) {
        if (kind == Kind.AMOUNT) {
            if (unit != null) {
                throw refusal(
                        FileCode.BAD_NUMBER,
                        cells.text(position),
                        "is marked as % or bp, in the cell or its heading, but is not a rate. Give a plain number.");
            }
            return number;
        }
        if (unit != null) {
            return unit.toFraction(number);
        }
        if (number.abs().compareTo(DOUBTFUL_RATE) > 0) {
            checkBare(cells, number, kind);
        }
        return number;
    }

    private void checkBare(Cells cells, BigDecimal number, Kind kind) {
        boolean tooLarge = number.abs().compareTo(kind == Kind.RATE ? BigDecimal.ONE : TWO) >= 0;
        if (tooLarge || (kind == Kind.RATE && evidence.hasBarePercentages(position))) {
            throw refusal(
                    FileCode.RATE_WITHOUT_UNIT,
                    cells.text(position),
                    "has no unit, and would be " + number.movePointRight(2).toPlainString() + "%. Write "
                            + number.toPlainString() + "% or "
                            + Unit.PERCENT.toFraction(number).toPlainString()
                            + ", or head the column '" + heading.column() + " (%)'"
                            + (kind == Kind.RATIO ? "." : ", or set 'unit: percent' for this file in the job file."));
        }
        if (kind == Kind.RATE) {
            warnings.add(
                    FileCode.HIGH_RATE,
                    file.name() + ", column " + heading.column() + ": rates without a unit were read as fractions,"
                            + " and some are over 20%. If they are percentages, set 'unit: percent' for this file.");
        }
    }

    private Refusal notANumber(String text) {
        return refusal(
                FileCode.BAD_NUMBER,
                text,
                "is not a number. Write it as 1234.56 or 1 234,56, or leave the cell blank if there is none.");
    }

    private Refusal refusal(Code code, String text, String complaint) {
        return Field.refusal(heading.column(), code, text, complaint);
    }
}
