package io.margrave.input.job;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.risk.move.SupervisoryShock.Sizes;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the keys that qualify the ready-made scenarios. One that would have no effect is refused. */
final class RiskKeys {
    private static final Pattern SIZES = Pattern.compile("(\\d{1,4}) */ *(\\d{1,4}) */ *(\\d{1,4})");

    /** A year of Business Days. */
    private static final int LONGEST_HORIZON = 260;

    private RiskKeys() {}

    static @Nullable Map<String, Sizes> shockSizes(Section root, String key, JobFile job) {
        Section section = root.section(key);
        Map<String, Sizes> sizes = new TreeMap<>();
        for (String currency : section.keys()) {
            Matcher given = SIZES.matcher(Objects.toString(section.text(currency), ""));
            if (isCurrency(currency) && given.matches()) {
                sizes.put(
                        currency,
                        new Sizes(
                                Integer.parseInt(given.group(1)),
                                Integer.parseInt(given.group(2)),
                                Integer.parseInt(given.group(3))));
            } else {
                section.problem(
                        currency,
                        Section.shown(currency)
                                + " must be a currency's code, with its parallel, short and long shock in basis points, as in 'CZK: 200/250/100'.");
            }
        }
        if (!sizes.isEmpty() && !job.get(JobKeys.SUPERVISORY_SHOCKS)) {
            root.problem(key, "'shock-sizes' has no effect without 'supervisory-shocks: true'.");
        }
        return sizes.isEmpty() ? null : sizes;
    }

    private static boolean isCurrency(String code) {
        try {
            return Currency.of(code).code().equals(code);
        } catch (Refusal unknown) {
            return false;
        }
    }

    static @Nullable Integer horizon(Section root, String key, JobFile job) {
        Integer days = root.integer(key, 1);
        if (days != null && days > LONGEST_HORIZON) {
            root.problem(key, "'" + key + "' is in Business Days, and at most " + LONGEST_HORIZON + ".");
        }
        return ofHistory(days, root, key, job);
    }

    static @Nullable HistorySource source(Section root, String key, JobFile job) {
        return ofHistory(root.keyword(key, HistorySource.class), root, key, job);
    }

    private static <T> @Nullable T ofHistory(@Nullable T given, Section root, String key, JobFile job) {
        if (given != null && job.find(JobKeys.HISTORICAL_SCENARIOS) == null) {
            root.problem(key, "'" + key + "' has no effect without 'historical-scenarios'.");
        }
        return given;
    }
}
