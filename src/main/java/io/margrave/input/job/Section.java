package io.margrave.input.job;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One mapping of the job file. A bad value is noted and read as absent, so that all problems are found in one go. The
 * known keys are those that were asked for.
 */
final class Section {
    private final JobText job;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();

    Section(JobText job, @Nullable Node node, String title) {
        this.job = job;
        if (node instanceof MappingNode mapping) {
            mapping.getValue().forEach(this::enter);
        } else if (node != null) {
            job.problem(node, title + " takes keys with values, each on an indented line of its own.");
        }
    }

    private void enter(NodeTuple entry) {
        if (!(entry.getKeyNode() instanceof ScalarNode key)) {
            job.problem(entry.getKeyNode(), "A key must be a plain word. Put a value that starts with { in quotes.");
        } else if (entries.putIfAbsent(key.getValue(), entry) != null) {
            job.problem(key, shown(key.getValue()) + " is given twice. Keep one; several files go in one list.");
        }
    }

    Set<String> keys() {
        return entries.keySet();
    }

    /** Null if the key is absent or has no value. */
    @Nullable
    Node node(String key) {
        asked.add(key);
        NodeTuple entry = entries.get(key);
        return entry == null || entry.getValueNode().getTag().equals(Tag.NULL) ? null : entry.getValueNode();
    }

    Section section(String key) {
        return new Section(job, node(key), "'" + key + "'");
    }

    @Nullable
    String text(String key) {
        Node node = node(key);
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().isBlank() ? null : scalar.getValue().strip();
        }
        if (node != null) {
            problem(key, "'" + key + "' takes a single value. If it starts with { or [, put it in quotes.");
        }
        return null;
    }

    /** The parser gives null for a text that is not what {@code expected} describes. */
    <T> @Nullable T value(String key, Function<String, @Nullable T> parser, String expected) {
        String text = text(key);
        T value = text == null ? null : parser.apply(text);
        if (text != null && value == null) {
            problem(key, "'" + key + "' cannot be " + shown(text) + ". Give " + expected + ".");
        }
        return value;
    }

    @Nullable
    Integer integer(String key, int least) {
        return value(
                key,
                text -> text.matches("\\d{1,9}") && Integer.parseInt(text) >= least ? Integer.valueOf(text) : null,
                "a whole number, " + least + " or more");
    }

    @Nullable
    Boolean flag(String key) {
        return value(key, Section::toFlag, "true or false");
    }

    /** From 0 to 1. */
    @Nullable
    BigDecimal fraction(String key) {
        return value(key, Section::toFraction, "a percentage such as 3%, or a fraction such as 0.03");
    }

    private static @Nullable BigDecimal toFraction(String text) {
        BigDecimal number = toNumber(text);
        return number != null && number.compareTo(BigDecimal.ONE) <= 0 ? number : null;
    }

    @Nullable
    BigDecimal number(String key) {
        return value(key, Section::toNumber, "a number such as 10, 15% or 150bp");
    }

    private static @Nullable BigDecimal toNumber(String text) {
        int places = text.endsWith("%") ? 2 : text.endsWith("bp") ? 4 : 0;
        return text.matches("\\d{1,9}(\\.\\d{1,12})? ?(%|bp)?")
                ? new BigDecimal(text.replaceAll("[^\\d.]", ""))
                        .movePointLeft(places)
                        .stripTrailingZeros()
                : null;
    }

    @Nullable
    LocalDate date(String key) {
        return value(key, Section::toDate, "a date such as 2026-04-09");
    }

    private static @Nullable LocalDate toDate(String text) {
        try {
            return text.length() == "2026-04-09".length() ? LocalDate.parse(text) : null;
        } catch (DateTimeParseException notADate) {
            return null;
        }
    }

    private static @Nullable Boolean toFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> null;
        };
    }

    <E extends Enum<E>> @Nullable E keyword(String key, Class<E> type) {
        Map<String, E> words = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            words.put(constant.name().toLowerCase(Locale.ROOT), constant);
        }
        return value(key, text -> words.get(Spelling.key(text)), "one of " + String.join(", ", words.keySet()));
    }

    void problem(String key, String message) {
        NodeTuple entry = entries.get(key);
        job.problem(entry == null ? null : entry.getKeyNode(), message);
    }

    /** Call last, once every known key has been asked for. */
    void refuseUnknownKeys() {
        for (String key : entries.keySet()) {
            if (!asked.contains(key)) {
                // Anything but a word may be the rest of a URL that was broken across lines.
                boolean isWord = key.matches("[\\p{L}_ -]+");
                String meant = Spelling.nearest(key, asked);
                problem(
                        key,
                        (isWord ? shown(key) : "This") + " is not a key here. "
                                + (meant != null
                                        ? "Did you mean '" + meant + "'?"
                                        : "The keys are " + String.join(", ", asked) + "."));
            }
        }
    }

    /** A URL may land in any key or value through a slip of indentation, and may hold a password. */
    static String shown(String text) {
        boolean mayHoldPassword = text.contains("jdbc:") || text.matches("(?is).*(://.*@|password).*");
        return "'" + (mayHoldPassword ? new Secret(text) : text) + "'";
    }
}
