package io.margrave.market;

import com.opengamma.strata.basics.ReferenceDataNotFoundException;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.OvernightIndex;
import io.margrave.basics.Calendars;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Strata's indices by name. The currency may be left out where that leaves no doubt: {@code PRIBOR 3M}, {@code €STR}. */
public final class Indices {
    /** These fix for the next day's deposit, which daily compounding does not allow for. */
    private static final Set<String> TOMORROW_NEXT = Set.of("CHF-TOIS", "DKK-TNR", "SEK-SIOR");

    /** Strata's lag or basis for these is in doubt, so a calendar from the user is not enough to offer them. */
    private static final Set<String> DOUBTFUL_CURRENCIES = Set.of("IDR", "ILS", "RUB", "SAR");

    /** The days in a year, where Strata's are not the market's. docs/calendars.md has the sources. */
    private static final Map<String, Integer> BASES = Map.of("NOK-NOWA", 365, "HUF-HUFONIA", 360);

    private final Calendars calendars;
    private final Map<String, RateIndex> byName = new ConcurrentHashMap<>();

    public Indices(Calendars calendars) {
        this.calendars = calendars;
    }

    public Calendars calendars() {
        return calendars;
    }

    /** Refuses a name that is not that of exactly one index. */
    public RateIndex named(String name) {
        RateIndex known = byName.get(name);
        if (known != null) {
            return known;
        }
        RateIndex index = find(name)
                .orElseThrow(() -> new Refusal(
                        MarketCode.UNKNOWN_INDEX,
                        "'" + name + "' is not a known index. Write it like CZK-PRIBOR-3M, CZK-CZEONIA or EUR-ESTR."));
        byName.put(name, index);
        return index;
    }

    public Optional<RateIndex> find(String name) {
        List<com.opengamma.strata.basics.index.RateIndex> matches =
                Standard.BY_SPELLING.getOrDefault(simplified(name), List.of());
        return matches.size() == 1 ? Optional.of(resolved(matches.get(0))) : Optional.empty();
    }

    /** Loaded on first use. */
    private static final class Standard {
        static final Map<String, List<com.opengamma.strata.basics.index.RateIndex>> BY_SPELLING = new HashMap<>();

        static {
            Set<com.opengamma.strata.basics.index.RateIndex> all = new HashSet<>();
            all.addAll(IborIndex.extendedEnum().lookupAllNormalized().values());
            all.addAll(OvernightIndex.extendedEnum().lookupAllNormalized().values());
            for (com.opengamma.strata.basics.index.RateIndex index : all) {
                String spelling = simplified(index.getName());
                for (String key : List.of(spelling, spelling.substring("CZK".length()))) {
                    BY_SPELLING
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(index);
                }
            }
        }

        private Standard() {}
    }

    private static String simplified(String name) {
        StringBuilder kept = new StringBuilder();
        for (char c : name.toUpperCase(Locale.ROOT).replace('€', 'E').toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                kept.append(c);
            }
        }
        return kept.toString().replace("1Y", "12M");
    }

    private RateIndex resolved(com.opengamma.strata.basics.index.RateIndex index) {
        Integer basis = BASES.getOrDefault(
                index.getName(),
                Map.of(DayCounts.ACT_360, 360, DayCounts.ACT_365F, 365).get(index.getDayCount()));
        try {
            if (basis != null
                    && !TOMORROW_NEXT.contains(index.getName())
                    && !DOUBTFUL_CURRENCIES.contains(index.getCurrency().getCode())) {
                return byName.computeIfAbsent(index.getName(), unused -> new RateIndex(index, basis, calendars));
            }
        } catch (ReferenceDataNotFoundException noCalendar) {
            throw new Refusal(
                    MarketCode.UNSUPPORTED_INDEX,
                    index + " fixes on the calendar " + index.getFixingCalendar()
                            + ", which is not built in. List its days in holidays, or enter the trades as OTHER, with a quotation.");
        }
        throw new Refusal(
                MarketCode.UNSUPPORTED_INDEX,
                "The conventions of " + index + " are not supported. Enter its trades as OTHER, with a quotation.");
    }
}
