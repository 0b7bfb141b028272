package io.margrave.report.format;

import io.margrave.basics.Money;
import io.margrave.input.job.JobFile.Language;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How numbers and dates are written. It never rounds, and does not depend on the machine's locale. */
public enum Notation {
    ENGLISH(',', '.', "%"),
    CZECH('\u00A0', ',', "\u00A0%");

    private final char groupMark;
    private final char decimalMark;
    private final String percentSign;

    Notation(char groupMark, char decimalMark, String percentSign) {
        this.groupMark = groupMark;
        this.decimalMark = decimalMark;
        this.percentSign = percentSign;
    }

    public static Notation of(Language language) {
        return language == Language.CS ? CZECH : ENGLISH;
    }

    public String ungrouped(BigDecimal number) {
        return number.toPlainString().replace('.', decimalMark);
    }

    public String number(BigDecimal number) {
        StringBuilder digits = new StringBuilder(ungrouped(number));
        int wholeEnd = digits.length() - (number.scale() > 0 ? number.scale() + 1 : 0);
        int first = number.signum() < 0 ? 1 : 0;
        for (int at = wholeEnd - 3; at > first; at -= 3) {
            digits.insert(at, groupMark);
        }
        return digits.toString();
    }

    /** For a change, which shows its plus. */
    public String signed(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "") + number(number);
    }

    public String number(long number) {
        return number(BigDecimal.valueOf(number));
    }

    /** Without its currency; empty for none. */
    public String amount(@Nullable Money money) {
        return money == null ? "" : number(money.toDecimal());
    }

    public String money(Money money) {
        return this == CZECH ? amount(money) + "\u00A0" + money.currency() : money.currency() + " " + amount(money);
    }

    /** Of cash or of securities: whole, or with at least the two places that cash is read with. */
    public String quantity(BigDecimal quantity) {
        BigDecimal bare = quantity.stripTrailingZeros();
        return number(bare.scale() == 1 ? bare.setScale(2) : bare);
    }

    public String percent(BigDecimal fraction) {
        return number(fraction.movePointRight(2).stripTrailingZeros()) + percentSign;
    }

    /** Empty for none. */
    public String date(@Nullable LocalDate date) {
        if (date == null) {
            return "";
        }
        return this == CZECH
                ? date.getDayOfMonth() + ".\u00A0" + date.getMonthValue() + ".\u00A0" + date.getYear()
                : date.toString();
    }
}
