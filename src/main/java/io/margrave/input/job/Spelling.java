package io.margrave.input.job;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares names as a reader would: whatever their case and spacing, and through a slip of the hand. */
public final class Spelling {
    private static final int SHORTEST_WITH_ONE_SLIP = 4;
    private static final int SHORTEST_WITH_TWO_SLIPS = 9;

    private Spelling() {}

    /** The letters and digits of a name, in lower case: {@code Trade ID} and {@code trade_id} have one key. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }

    /** The known name that this one is most likely a slip for, if any. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String key = key(name);
        String nearest = null;
        int fewest = Integer.MAX_VALUE;
        for (String candidate : known) {
            String other = key(candidate);
            int allowed = slipsAllowed(Math.max(key.length(), other.length()));
            if (Math.abs(key.length() - other.length()) <= allowed) {
                int slips = slips(key, other);
                if (slips <= allowed && slips < fewest) {
                    nearest = candidate;
                    fewest = slips;
                }
            }
        }
        return nearest;
    }

    private static int slipsAllowed(int length) {
        return length >= SHORTEST_WITH_TWO_SLIPS ? 2 : length >= SHORTEST_WITH_ONE_SLIP ? 1 : 0;
    }

    /** Letters added, dropped, changed or swapped with a neighbour (optimal string alignment). */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
