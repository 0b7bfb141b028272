package io.margrave.input.risk;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.RiskCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Column;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.input.table.Table;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import io.margrave.risk.RiskPlan;
import io.margrave.risk.move.NamedShifts;
import io.margrave.risk.move.RiskFactors;
import io.margrave.risk.move.RiskKind;
import io.margrave.risk.move.Scenario;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code scenarios}: the user's own. A bad row stops the run, since a shift that is left out would read as no risk. */
public final class ScenarioTable {
    private static final Column SCENARIO = Column.of("scenario");
    private static final Column KIND = Column.of("kind");
    private static final Column NAME = Column.of("name");
    private static final Column SHIFT = Column.of("shift");
    private static final Column TENOR = Column.of("tenor");

    public static final Schema SCHEMA =
            Schema.of("scenarios").required(SCENARIO, KIND, NAME, SHIFT).optional(TENOR);

    /** A larger shift of a zero rate is in the wrong unit. */
    private static final double LARGEST_RATE_SHIFT = 0.5;

    private static final double LARGEST_RELATIVE_SHIFT = 100;
    private static final int NAMES_SHOWN = 8;

    /** What a user may shift. */
    private enum Shifted {
        RATE("curve"),
        FX("currency with an exchange rate"),
        VOLATILITY("index or pair with a volatility"),
        PRICE("security");

        final String what;

        Shifted(String what) {
            this.what = what;
        }

        RiskKind kind() {
            return RiskKind.valueOf(name());
        }
    }

    private record Name(Shifted kind, String pattern) {}

    /** One scenario's rules so far, and its first row. */
    private record Draft(Map<Name, NamedShifts.Rule> rules, Row first) {}

    private final Market market;
    private final RiskFactors factors;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Map<Name, Set<String>> matches = new HashMap<>();

    private ScenarioTable(Market market) {
        this.market = market;
        this.factors = new RiskFactors(market);
    }

    /** In the order of their first rows. None may have one of the names {@code taken}. */
    static List<Scenario> read(
            List<InputFile> files, Market market, Set<String> taken, Problems problems, Warnings warnings) {
        ScenarioTable table = new ScenarioTable(market);
        Table.read(files, SCHEMA, problems, warnings, row -> {
            if (taken.contains(row.text(SCENARIO))) {
                throw row.refusal(
                        SCENARIO,
                        RiskCode.RESERVED_SCENARIO,
                        "is the name of a scenario that the job makes itself. Choose another.");
            }
            table.add(row);
        });
        List<Scenario> scenarios = new ArrayList<>();
        table.drafts.forEach((name, draft) -> {
            NamedShifts shifts = new NamedShifts(draft.rules().values());
            checkSums(shifts, draft, problems);
            scenarios.add(new Scenario(name, Scenario.Source.USER, shifts));
        });
        return scenarios;
    }

    private void add(Row row) {
        Shifted kind = row.keyword(KIND, Shifted.class);
        Name name = new Name(kind, row.text(NAME));
        Set<String> names = matches.computeIfAbsent(name, this::matching);
        if (names.isEmpty()) {
            Set<String> known = factors.names(kind.kind());
            throw row.refusal(
                    NAME,
                    RiskCode.NOTHING_TO_SHIFT,
                    "names no " + kind.what + " of this job, which has "
                            + (known.isEmpty()
                                    ? "none"
                                    : known.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ")))
                            + (known.size() > NAMES_SHOWN ? " and more" : "") + ". Mend the name, or remove the row.");
        }
        double shift = shift(row, kind);
        int days = days(row, kind);
        if (drafts.size() > RiskPlan.MOST_SCENARIOS && !drafts.containsKey(row.text(SCENARIO))) {
            return; // There are too many already, which the caller refuses.
        }
        NavigableMap<Integer, Double> byDays = drafts.computeIfAbsent(
                        row.text(SCENARIO), unused -> new Draft(new LinkedHashMap<>(), row))
                .rules()
                .computeIfAbsent(name, unused -> new NamedShifts.Rule(kind.kind(), names, new TreeMap<>()))
                .byDays();
        if (byDays.containsKey(days) || byDays.containsKey(0) || (days == 0 && !byDays.isEmpty())) {
            throw row.refusal(
                    NAME,
                    RiskCode.BAD_SHIFT,
                    "is shifted twice in this scenario. Give it one row, or one for each tenor.");
        }
        byDays.put(days, shift);
    }

    private static double shift(Row row, Shifted kind) {
        double shift = row.rate(SHIFT).doubleValue();
        if (Math.abs(shift) > (kind == Shifted.RATE ? LARGEST_RATE_SHIFT : LARGEST_RELATIVE_SHIFT)) {
            throw row.refusal(
                    SHIFT,
                    RiskCode.BAD_SHIFT,
                    kind == Shifted.RATE
                            ? "moves a zero rate by over 50 percentage points. Write it like 100bp or 1%."
                            : "is more than a hundredfold. Write it like 15% or -15%.");
        }
        return shift;
    }

    /** 0 without a tenor. */
    private int days(Row row, Shifted kind) {
        if (!row.has(TENOR)) {
            return 0;
        }
        if (kind != Shifted.RATE) {
            throw row.refusal(TENOR, FileCode.NOT_APPLICABLE, "is for RATE only. Clear it, or mend the kind.");
        }
        return (int) ChronoUnit.DAYS.between(market.date(), market.date().plus(MarketLoader.tenor(row)));
    }

    /** A security's id keeps its case. An index and a pair may be written as in any other table. */
    private Set<String> matching(Name name) {
        Set<String> known = factors.names(name.kind().kind());
        if (known.contains(name.pattern())) {
            return Set.of(name.pattern());
        }
        Pattern pattern = Pattern.compile(
                Stream.of(name.pattern().split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                name.kind() == Shifted.PRICE ? 0 : Pattern.CASE_INSENSITIVE);

        Set<String> found = known.stream().filter(pattern.asMatchPredicate()).collect(Collectors.toSet());
        if (!found.isEmpty() || name.pattern().contains("*") || name.kind() == Shifted.PRICE) {
            return found;
        }
        String[] pair = name.pattern().toUpperCase(Locale.ROOT).split("/", -1);
        Optional<String> standard = pair.length == 2
                ? Optional.of(pair[1] + "/" + pair[0])
                : market.indices().find(name.pattern()).map(RateIndex::name);
        return standard.filter(known::contains).map(Set::of).orElse(Set.of());
    }

    /** A price or a volatility may fall to nothing, but a currency may not. */
    private static void checkSums(NamedShifts shifts, Draft draft, Problems problems) {
        Row first = draft.first();
        for (NamedShifts.Rule rule : draft.rules().values()) {
            for (String name : rule.kind() == RiskKind.RATE ? Set.<String>of() : new TreeSet<>(rule.names())) {
                double sum = shifts.of(rule.kind(), name, 0);
                if (sum < -1 || (sum == -1 && rule.kind() == RiskKind.FX)) {
                    problems.add(first.problem(first.refusal(
                            SCENARIO,
                            RiskCode.BAD_SHIFT,
                            "takes 100% or more from " + name
                                    + ", as the shifts of all names that match are added. Make them smaller.")));
                    return;
                }
            }
        }
    }
}
