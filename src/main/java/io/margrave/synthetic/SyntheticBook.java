package io.margrave.synthetic;

import io.margrave.basics.Days;
import io.margrave.storage.Location;
import io.margrave.synthetic.Recipe.Mix;
import io.margrave.synthetic.Sheet.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Writes a book with its market data and its job. No trade is held in memory, and none will be rejected. */
public final class SyntheticBook {
    private SyntheticBook() {}

    /**
     * Replaces any files of the same names. The job comes last, so that a book that was cut short cannot be run.
     *
     * @return the job file
     */
    public static Location write(Recipe recipe, Location location) throws IOException {
        Location job = location.resolve("job.yaml");
        job.delete();
        String inputs;
        try (Folder folder = new Folder(location)) {
            Dice dice = new Dice(recipe.seed());
            Counterparties counterparties = new Counterparties(recipe, dice);
            counterparties.write(folder);
            IntConsumer trades = trades(new Booking(recipe, counterparties, dice), folder);
            for (int trade = 0; trade < recipe.trades(); trade++) {
                trades.accept(trade);
            }
            inputs = folder.inputs();
        }
        job.write(job(recipe, inputs).getBytes(StandardCharsets.UTF_8));
        return job;
    }

    /** Writes the market that the mix needs, and gives what writes each trade. */
    private static IntConsumer trades(Booking booking, Folder folder) {
        Recipe recipe = booking.recipe();
        MarketData market = new MarketData(recipe.date(), booking.dice());
        if (recipe.mix() == Mix.MIXED) {
            market.writeForAllProducts(folder);
            return new MixedBook(booking, folder)::write;
        }
        market.writeForSwaps(folder);
        Swaps swaps = new Swaps(Days.of(recipe.date()), booking.dice());
        boolean regular = recipe.mix() == Mix.SWAPS;
        Row row = booking.table(folder, "trades.csv", regular ? Swaps.BENCHMARK_COLUMNS : Swaps.IRREGULAR_COLUMNS);
        Consumer<Row> terms = regular ? swaps::benchmark : swaps::irregular;
        return trade -> {
            terms.accept(row);
            booking.write(row, booking.entry(trade));
        };
    }

    private static String job(Recipe recipe, String inputs) {
        return """
                # A synthetic book of %s trades, from seed %s. Its market data is made up too.
                name: %s
                valuation-date: %s
                output: out
                cashflows: %s
                inputs:
                """
                        .formatted(
                                recipe.trades(),
                                recipe.seed(),
                                recipe.mix().name().toLowerCase(Locale.ROOT),
                                recipe.date(),
                                recipe.cashflows().name().toLowerCase(Locale.ROOT))
                + inputs;
    }
}
