package io.margrave.synthetic;

import io.margrave.margin.Grouping;
import io.margrave.synthetic.Sheet.Row;
import java.util.Arrays;
import java.util.List;

/** The agreements, numbered from 0. As in a real book a few hold most trades: the n-th has 1/n as many as the first. */
final class Counterparties {
    private static final List<String> KINDS = List.of(
            "Vzorová banka", "Ukázková spořitelna", "Smyšlená pojišťovna", "Example Fund", "Příkladové strojírny");

    private final Recipe recipe;
    private final Dice dice;
    private final String[] ids;
    private final double[] cumulativeWeights;

    Counterparties(Recipe recipe, Dice dice) {
        this.recipe = recipe;
        this.dice = dice;
        ids = new String[recipe.agreements()];
        cumulativeWeights = new double[recipe.agreements()];
        double total = 0;
        for (int i = 0; i < ids.length; i++) {
            ids[i] = id("A", i, ids.length);
            total += 1d / (i + 1);
            cumulativeWeights[i] = total;
        }
    }

    /** Numbered from 1, and padded so that ids sort in order. */
    static String id(String prefix, int index, int count) {
        String digits = Integer.toString(index + 1);
        return prefix + "0".repeat(Math.max(0, Integer.toString(count).length() - digits.length())) + digits;
    }

    String id(int agreement) {
        return ids[agreement];
    }

    /** The first trades go one to each agreement, so that none is empty. */
    int of(int trade) {
        if (trade < ids.length) {
            return trade;
        }
        Double share = recipe.largestShare();
        if (share == null) {
            return weighted(0);
        }
        boolean largest = dice.fraction() * (recipe.trades() - ids.length) < share * recipe.trades() - 1;
        return largest ? 0 : weighted(cumulativeWeights[0]);
    }

    private int weighted(double from) {
        double drawn = from + dice.fraction() * (cumulativeWeights[ids.length - 1] - from);
        int found = Arrays.binarySearch(cumulativeWeights, drawn);
        return Math.min(found < 0 ? -found - 1 : found, ids.length - 1);
    }

    Economy base(int agreement) {
        return recipe.mix() == Recipe.Mix.MIXED && agreement % 5 == 3 ? Economy.EUR : Economy.CZK;
    }

    void write(Folder folder) {
        Row row = folder.table(
                "agreements",
                """
                agreement_id counterparty base_currency grouping calendar business_day_convention rate_decimals
                threshold_us threshold_them minimum_transfer independent_amount_us rounding our_country their_country
                """);
        for (int i = 0; i < ids.length; i++) {
            row.text("agreement_id", ids[i])
                    .text("counterparty", KINDS.get(i % KINDS.size()) + " " + (i + 1))
                    .text("base_currency", base(i).name())
                    .text("grouping", recipe.grouping().name())
                    .text("calendar", "CZPR")
                    .text("business_day_convention", "MODIFIED_FOLLOWING")
                    .whole("rate_decimals", 7)
                    .text("our_country", "CZ")
                    .text("their_country", "CZ");
            callTerms(row, base(i) == Economy.CZK ? 100_000 : 5_000);
            row.write();
        }
    }

    private void callTerms(Row row, long unit) {
        row.whole("minimum_transfer", unit * dice.between(1, 10)).whole("rounding", unit / 10);
        if (dice.percent(40)) {
            long threshold = 10 * unit * dice.between(1, 20);
            row.whole("threshold_us", threshold).whole("threshold_them", threshold);
        }
        boolean hasUsualGroups = recipe.grouping() == Grouping.BY_TYPE || recipe.grouping() == Grouping.ALL;
        if (dice.percent(10) && hasUsualGroups) {
            row.whole("independent_amount_us", 10 * unit * dice.between(1, 5));
        }
    }
}
