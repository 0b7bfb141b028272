package io.margrave.input.margin;

import io.margrave.input.job.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The known ids that differ from a text only in case and punctuation, or by one character added, dropped, changed or
 * swapped with its neighbour. It looks up each slip of the text, so 100,000 ids cost no more than ten.
 */
final class NearIds {
    /** Among shorter ids, every one is a slip from every other. */
    private static final int SHORTEST_WITH_A_SLIP = 3;

    private static final int REMEMBERED = 10_000;

    private final Map<String, List<String>> byKey = new HashMap<>();
    private final Set<Character> alphabet = new TreeSet<>();
    private final Map<String, List<String>> found = new ConcurrentHashMap<>();
    private int longestKey;

    NearIds(List<String> ids) {
        for (String id : ids) {
            String key = Spelling.key(id);
            byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(id);
            key.chars().forEach(letter -> alphabet.add((char) letter));
            longestKey = Math.max(longestKey, key.length());
        }
    }

    /** In alphabetical order. */
    List<String> of(String text) {
        String key = Spelling.key(text);
        if (key.length() > longestKey + 1) {
            return List.of();
        }
        if (found.size() > REMEMBERED) {
            found.clear();
        }
        return found.computeIfAbsent(key, this::search);
    }

    private List<String> search(String key) {
        Set<String> near = new TreeSet<>(byKey.getOrDefault(key, List.of()));
        for (String slip : slipsOf(key)) {
            if (Math.max(slip.length(), key.length()) >= SHORTEST_WITH_A_SLIP) {
                near.addAll(byKey.getOrDefault(slip, List.of()));
            }
        }
        return List.copyOf(near);
    }

    private List<String> slipsOf(String key) {
        List<String> slips = new ArrayList<>();
        for (int i = 0; i <= key.length(); i++) {
            String before = key.substring(0, i);
            String from = key.substring(i);
            String after = from.isEmpty() ? "" : from.substring(1);
            slips.add(before + after);
            if (!after.isEmpty()) {
                slips.add(before + after.charAt(0) + from.charAt(0) + after.substring(1));
            }
            for (char letter : alphabet) {
                slips.add(before + letter + from);
                slips.add(before + letter + after);
            }
        }
        return slips;
    }
}
