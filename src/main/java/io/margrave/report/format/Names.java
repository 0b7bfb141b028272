package io.margrave.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.margin.GroupKey;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HexFormat;

/** Users' ids where not every text can stand: in a file's name, or a field of limited length. */
public final class Names {
    private static final int LONGEST_IN_A_FILE_NAME = 50;
    private static final int MARK_DIGITS = 12;

    private Names() {}

    public static String ofNotice(LocalDate date, String agreementId) {
        return "notice-" + date + "-" + inFileName(agreementId) + ".html";
    }

    public static String ofInterestStatement(LocalDate date, String agreementId) {
        return "interest-" + YearMonth.from(date) + "-" + inFileName(agreementId) + ".html";
    }

    public static String ofRequest(LocalDate date, GroupKey key) {
        return ofMessage("colr003-", date, key);
    }

    public static String ofResponse(LocalDate date, GroupKey key) {
        return ofMessage("colr004-", date, key);
    }

    private static String ofMessage(String kind, LocalDate date, GroupKey key) {
        return kind + date + "-" + inFileName(key.agreementId()) + "." + inFileName(key.groupId()) + ".xml";
    }

    /** An id that any file system keeps apart from all others stands as it is, which rules out small letters. */
    private static String inFileName(String id) {
        StringBuilder name = new StringBuilder();
        boolean asItIs = id.length() <= LONGEST_IN_A_FILE_NAME;
        for (int at = 0; at < Math.min(id.length(), LONGEST_IN_A_FILE_NAME); at++) {
            char c = id.charAt(at);
            boolean safe = (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
            name.append(safe || (c >= 'a' && c <= 'z') ? c : '_');
            asItIs &= safe;
        }
        return asItIs ? id : name + "~" + hash(id, MARK_DIGITS);
    }

    /** The id if it fits; else its start, and a mark that keeps it apart from others. */
    public static String fitted(String id, int length) {
        return id.length() <= length ? id : cut(id, length - MARK_DIGITS - 1) + "~" + hash(id, MARK_DIGITS);
    }

    /** Never between the halves of a character. */
    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    public static String hash(String text, int digits) {
        return HexFormat.of().withUpperCase().formatHex(sha256(text), 0, digits / 2);
    }

    static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
