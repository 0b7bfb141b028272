package io.margrave.input.table;

import io.margrave.input.job.Spelling;
import io.margrave.input.job.Unit;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which of a table's columns a heading stands for, after the job's {@code columns} mapping. */
final class ColumnNames {
    private static final String IGNORE = "ignore";
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final List<String> PERCENT_MARKS = List.of(
            "(%)",
            "[%]",
            "(in %)",
            "(% p.a.)",
            "[% p.a.]",
            "% p.a.",
            "(v %)",
            "(percent)",
            " in %",
            " v %",
            "%",
            "_pct",
            "_percent");
    private static final List<String> BP_MARKS =
            List.of("(bp)", "(bps)", "[bp]", "[bps]", " bp", " bps", "_bp", "_bps");

    private final Schema schema;
    private final Map<String, Column> byKey = new HashMap<>();
    private final Map<String, String> renamed = new HashMap<>();

    ColumnNames(Schema schema, Map<String, String> mapping) {
        this.schema = schema;
        for (Column column : schema.columns()) {
            byKey.put(Spelling.key(column.name()), column);
        }
        mapping.forEach((heading, name) -> {
            // Written the other way round, as ours: theirs, the meaning is just as clear.
            boolean reversed = column(heading) != null && column(name) == null && !name.equalsIgnoreCase(IGNORE);
            renamed.put(Spelling.key(reversed ? name : heading), reversed ? heading : name);
        });
    }

    /** The heading as the job renames it. */
    String nameOf(String heading) {
        return renamed.getOrDefault(Spelling.key(heading), heading);
    }

    /** The cells of a record that name columns. */
    List<Heading> match(Cells cells) {
        List<Heading> headings = new ArrayList<>();
        for (int position = 0; position < cells.count(); position++) {
            Heading heading = match(cells.text(position), position);
            if (heading != null) {
                headings.add(heading);
            }
        }
        return headings;
    }

    /** Neither one of the table's, nor blank, nor one that the job says to ignore. */
    boolean isUnknown(String heading) {
        return !heading.isEmpty()
                && column(nameOf(heading)) == null
                && !nameOf(heading).equalsIgnoreCase(IGNORE);
    }

    /** The unknown headings that begin with one of the schema's reserved words. */
    List<UnknownTerm> unknownTerms(Cells header) {
        List<UnknownTerm> terms = new ArrayList<>();
        for (int position = 0; position < header.count(); position++) {
            String heading = header.text(position);
            if (isUnknown(heading) && (isReserved(heading) || isReserved(nameOf(heading)))) {
                terms.add(new UnknownTerm(heading, position));
            }
        }
        return terms;
    }

    private boolean isReserved(String name) {
        List<String> words = words(name);
        return words.size() > 1 && schema.reservedWords().contains(words.get(0));
    }

    private @Nullable Heading match(String heading, int position) {
        String name = nameOf(heading);
        Column column = column(name);
        Unit unit = unitOf(name);
        return column == null ? null : new Heading(column, position, unit != null ? unit : unitOf(heading));
    }

    private @Nullable Column column(String name) {
        Column whole = byKey.get(Spelling.key(name));
        return whole != null ? whole : byKey.get(Spelling.key(withoutUnit(name)));
    }

    private static @Nullable Unit unitOf(String name) {
        return name.contains("%") || ending(name, PERCENT_MARKS) > 0
                ? Unit.PERCENT
                : ending(name, BP_MARKS) > 0 ? Unit.BP : null;
    }

    private static String withoutUnit(String name) {
        return name.substring(0, name.length() - Math.max(ending(name, PERCENT_MARKS), ending(name, BP_MARKS)));
    }

    /** The length of the first mark that the name ends in, or 0. */
    private static int ending(String name, List<String> marks) {
        for (String mark : marks) {
            if (name.regionMatches(true, name.length() - mark.length(), mark, 0, mark.length())) {
                return mark.length();
            }
        }
        return 0;
    }

    /**
     * The column that an unknown heading comes close to: by a slip ({@code pay_sprad}), a remark ({@code notional
     * (mil)}), or words that are shortened or out of order ({@code spread_rec}).
     */
    @Nullable
    Column nearMiss(String heading) {
        String name = Words.trim(withoutUnit(nameOf(heading)).replaceFirst("(?<=.)[(\\[].*", ""));
        String slip = Spelling.nearest(
                name, schema.columns().stream().map(Column::name).toList());
        if (slip != null) {
            return Column.of(slip);
        }
        List<String> words = words(name);
        return schema.columns().stream()
                .filter(column -> words.size() > 1 && correspond(words, words(column.name())))
                .findFirst()
                .orElse(null);
    }

    private static List<String> words(String name) {
        return Arrays.stream(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty() && !word.equals("leg"))
                .toList();
    }

    private static boolean correspond(List<String> written, List<String> ours) {
        List<String> left = new ArrayList<>(ours);
        for (String word : written) {
            if (!left.stream()
                    .filter(other -> isAlike(word, other))
                    .findFirst()
                    .map(left::remove)
                    .orElse(false)) {
                return false;
            }
        }
        return left.isEmpty();
    }

    private static boolean isAlike(String a, String b) {
        return a.equals(b)
                || (Math.min(a.length(), b.length()) >= SHORTEST_ABBREVIATION && (a.startsWith(b) || b.startsWith(a)));
    }
}
