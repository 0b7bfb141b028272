package io.margrave.margin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * An instruction's id: {@code M}, the valuation date, a hyphen, and 96 bits of a SHA-256 of what moves, between whom
 * and why. The margin value and the due date are left out, so a rerun that changes only those does not look like a
 * second payment. Users keep these ids, so the recipe must never change.
 */
public final class InstructionId {
    private static final int HASH_BYTES = 12;
    private static final int DATE_END = 9;
    private static final int LENGTH = DATE_END + 1 + 2 * HASH_BYTES;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(InstructionId::sha256);

    private InstructionId() {}

    static String of(LocalDate date, GroupKey key, Movement movement, BigDecimal quantity) {
        int day = date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth();
        StringBuilder content = new StringBuilder(128).append(day);
        field(content, key.agreementId());
        field(content, key.groupId());
        field(content, movement.provider().name());
        field(content, movement.holder().name());
        field(content, movement.action().name());
        field(content, movement.reason().name());
        field(content, movement.asset());
        field(content, quantity.stripTrailingZeros().toPlainString());
        byte[] hash = SHA_256.get().digest(content.toString().getBytes(UTF_8));
        return "M" + day + "-" + HEX.formatHex(hash, 0, HASH_BYTES);
    }

    /** Each field follows its length, so that no two lists of fields give the same text. */
    private static void field(StringBuilder content, String field) {
        content.append('|').append(field.length()).append(':').append(field);
    }

    /** The valuation date on which an instruction was given, or null if this is not an id. */
    public static @Nullable LocalDate dateOf(String id) {
        if (id.length() != LENGTH || id.charAt(0) != 'M' || id.charAt(DATE_END) != '-') {
            return null;
        }
        try {
            int day = Integer.parseInt(id.substring(1, DATE_END));
            return LocalDate.of(day / 10_000, day / 100 % 100, day % 100);
        } catch (NumberFormatException | DateTimeException notADate) {
            return null;
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }
}
