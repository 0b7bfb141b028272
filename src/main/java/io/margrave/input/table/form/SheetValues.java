package io.margrave.input.table.form;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A cell's whole value as text. Only a number's format tells a date or a percentage from any other number. */
final class SheetValues {
    private static final BigDecimal LAST_DAY_NUMBER = BigDecimal.valueOf(2_958_465);

    private enum Format {
        PLAIN,
        DATE,
        PERCENT,
        /** The format only prints a sign after the number, which is in percent already. */
        PERCENT_SIGN,
        BP_SIGN,
        /** Such as 000000, with which an id keeps its leading zeros. */
        ZERO_PADDED
    }

    private final boolean isCalculated;
    private final Map<Integer, Format> formats = new HashMap<>();

    SheetValues(boolean isCalculated) {
        this.isCalculated = isCalculated;
    }

    String text(Cell cell) {
        if (cell.getFormula() != null && (!isCalculated || cell.getRawValue() == null)) {
            return "#FORMULA_NOT_CALCULATED!";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null && cell.getRawValue() != null ? cell.getRawValue() : cell.getText();
        }
        return switch (format(cell)) {
            case PLAIN -> TypedText.ofBinary(number);
            case DATE ->
                number.signum() > 0 && number.compareTo(LAST_DAY_NUMBER) <= 0 ? TypedText.of(cell.asDate()) : "#NUM!";
            case PERCENT -> TypedText.ofBinary(number.scaleByPowerOfTen(2)) + "%";
            case PERCENT_SIGN -> TypedText.ofBinary(number) + "%";
            case BP_SIGN -> TypedText.ofBinary(number) + "bp";
            case ZERO_PADDED ->
                padded(TypedText.ofBinary(number), cell.getDataFormatString().length());
        };
    }

    private static String padded(String number, int width) {
        return number.length() < width && number.matches("\\d+")
                ? "0".repeat(width - number.length()) + number
                : number;
    }

    private Format format(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null
                ? Format.PLAIN
                : formats.computeIfAbsent(id, unused -> format(id, cell.getDataFormatString()));
    }

    private static Format format(int id, @Nullable String code) {
        if (code == null) {
            // ECMA-376 18.8.30: the built-in dates of East Asian editions.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Format.DATE : Format.PLAIN;
        }
        String whole = code.toLowerCase(Locale.ROOT);
        String symbols = whole.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
        if (symbols.contains("d") || symbols.contains("y") || symbols.contains(":")) {
            return Format.DATE;
        }
        if (whole.contains("%")) {
            return symbols.contains("%") ? Format.PERCENT : whole.contains("_%") ? Format.PLAIN : Format.PERCENT_SIGN;
        }
        if (whole.replace("\\", "").matches(".*(?<![a-z])bps?(?![a-z]).*")) {
            return Format.BP_SIGN;
        }
        return whole.matches("00+") ? Format.ZERO_PADDED : Format.PLAIN;
    }
}
