package io.margrave.input.table.form;

/** What a file's first bytes say that it is. Its name is not trusted. */
enum Signature {
    GZIP(0x1F, 0x8B),
    ZIP('P', 'K', 3, 4),
    EMPTY_ZIP('P', 'K', 5, 6),
    PARQUET('P', 'A', 'R', '1'),
    OLD_OFFICE(0xD0, 0xCF, 0x11, 0xE0),
    PDF('%', 'P', 'D', 'F', '-'),
    NONE;

    @SuppressWarnings("ImmutableEnumChecker") // never changed, and never handed out
    private final int[] bytes;

    Signature(int... bytes) {
        this.bytes = bytes;
    }

    static Signature of(byte[] head) {
        for (Signature signature : values()) {
            if (starts(head, signature.bytes)) {
                return signature;
            }
        }
        return NONE;
    }

    static boolean starts(byte[] head, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= head.length || head[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
