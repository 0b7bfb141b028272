package io.margrave.input.publisher;

import io.margrave.basics.Refusal;
import io.margrave.input.job.Spelling;
import io.margrave.input.table.IndexNames;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the index that a column's headings name, such as {@code Euribor 3 months}, or {@code PRIBOR} under
 * {@code 3 měsíce}. Every word of the lowest heading must count, so {@code SARON Index} is not SARON.
 *
 * @param indices null when exchange rates are being read
 * @param jobIndex completes a heading that has only a tenor, or no name at all
 */
record IndexHeadings(@Nullable Indices indices, @Nullable String jobIndex) {
    private static final List<String> COUNTS =
            List.of("ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE", "TEN", "ELEVEN", "TWELVE");
    private static final Pattern TENOR_IN_WORDS = Pattern.compile(
            "(?<!\\d)(\\d{1,3}|" + String.join("|", COUNTS)
                    + ") ?(?:(D|DAYS?|DEN|DNI)|(W|WKS?|WEEKS?|TYDEN|TYDNY)|(M|MO|MTHS?|MONTHS?|MESIC[EU]?)|Y|YR|YEARS?|ROK)\\b");
    private static final Pattern TENOR = Pattern.compile("\\d+[DWMY]");
    private static final Map<String, String> SAME_TENOR = Map.of("7D", "1W", "14D", "2W", "1Y", "12M");
    private static final Set<String> SAYS_NOTHING = Set.of(
            "",
            "RATE",
            "RATES",
            "FIXING",
            "FIXINGS",
            "CLOSE",
            "VALUE",
            "IN",
            "PERCENT",
            "TENOR",
            "MATURITY",
            "SAZBA",
            "HODNOTA");
    private static final Pattern NOT_A_FIXING =
            Pattern.compile(".*BID|VOLUME|INDEX|COMPOUND.*|AVERAGES?|AVG|PERCENTILE|CHANGE|HIGH|LOW|MONTHLY|IGNORE");

    /** In capitals and without accents, with a tenor as one word, such as {@code 3M}. */
    static List<String> words(String heading) {
        String plain = Normalizer.normalize(heading.toUpperCase(Locale.ROOT).replace('€', 'E'), Normalizer.Form.NFD)
                .replaceAll("\\p{M}|\\bP\\. ?A\\.", "")
                .replaceAll("[^\\p{L}\\d]+", " ");
        String spelt = TENOR_IN_WORDS.matcher(plain).replaceAll(found -> {
            String count = COUNTS.contains(found.group(1))
                    ? String.valueOf(COUNTS.indexOf(found.group(1)) + 1)
                    : found.group(1);
            String tenor = count
                    + (found.group(2) != null
                            ? "D"
                            : found.group(3) != null ? "W" : found.group(4) != null ? "M" : "Y");
            return " " + SAME_TENOR.getOrDefault(tenor, tenor);
        });
        return Arrays.stream(spelt.split(" ", -1))
                .filter(word -> !SAYS_NOTHING.contains(word))
                .toList();
    }

    @Nullable
    String indexOf(List<List<String>> header, int position) {
        List<String> last = header.get(header.size() - 1);
        if (last.get(position).isEmpty() || !hasOneRowADay(last)) {
            return null;
        }
        List<String> own = new ArrayList<>(words(last.get(position)));
        boolean isUnderOtherName = false;
        List<List<String>> above = new ArrayList<>();
        for (List<String> line : header.subList(0, header.size() - 1)) {
            boolean isTitle = String.join("", line).equals(Lines.cell(line, 0));
            List<String> words = words(isTitle ? Lines.cell(line, 0) : spanning(line, position));
            if ((!isTitle || own.isEmpty()) && words.stream().anyMatch(NOT_A_FIXING.asMatchPredicate())) {
                return null;
            }
            if (words.stream().allMatch(TENOR.asMatchPredicate())) {
                own.addAll(words);
            } else {
                above.add(0, words);
                isUnderOtherName |=
                        !isTitle && jobIndex != null && !words(jobIndex).containsAll(words);
            }
        }
        above.add(0, List.of());
        for (List<String> words : above) {
            String index = named(words, own);
            if (index != null) {
                return index;
            }
        }
        boolean isNamed = own.isEmpty()
                ? last.size() == 2 && above.size() == 1
                : own.stream().anyMatch(TENOR.asMatchPredicate());
        return jobIndex != null && isNamed && !isUnderOtherName ? named(words(jobIndex), own) : null;
    }

    static boolean isOtherTenor(String text, RateIndex index) {
        String tenor = String.join("", words(text));
        return index.isOvernight()
                ? tenor.matches("\\d+[WMY]")
                : tenor.matches("1D|\\d+[WMY]|[OTS]N|OVERNIGHT|TOMNEXT")
                        && !index.name().endsWith("-" + tenor);
    }

    /** Not so if a column says what each row is of. */
    static boolean hasOneRowADay(List<String> headings) {
        return headings.stream().map(Spelling::key).noneMatch(Set.of("index", "tenor", "published")::contains);
    }

    /** A heading stands over the blank cells to its right, as a merged cell does. */
    private static String spanning(List<String> line, int position) {
        int at = position;
        while (at > 1 && Lines.cell(line, at).isEmpty()) {
            at--;
        }
        return Lines.cell(line, at);
    }

    private @Nullable String named(List<String> some, List<String> others) {
        String name = Stream.concat(some.stream(), others.stream())
                .distinct()
                .sorted(Comparator.comparing(word -> TENOR.matcher(word).matches()))
                .collect(Collectors.joining("-"));
        try {
            return indices == null || name.isEmpty()
                    ? null
                    : indices.find(IndexNames.canonical(name))
                            .map(RateIndex::name)
                            .orElse(null);
        } catch (Refusal unsupported) {
            return null;
        }
    }
}
