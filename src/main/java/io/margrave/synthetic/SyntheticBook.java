package io.margrave.synthetic;

import io.margrave.basics.Days;
import io.margrave.storage.Location;
import io.margrave.synthetic.Recipe.Mix;
import io.margrave.synthetic.Sheet.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a book with its market data and its job, for one date or as a history. No trade is held in memory, and none
 * will be rejected.
 */
public final class SyntheticBook {
    private final Recipe recipe;
    private final Folder folder;
    private final Dice dice;
    private final Counterparties counterparties;
    private final Drift drift = new Drift();
    private @Nullable Listings listings;
    private int booked;

    private SyntheticBook(Recipe recipe, Folder folder) {
        this.recipe = recipe;
        this.folder = folder;
        dice = new Dice(recipe.seed());
        counterparties = new Counterparties(recipe, dice);
    }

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
            SyntheticBook book = new SyntheticBook(recipe, folder);
            book.counterparties.write(folder);
            LocalDate previous = null;
            for (LocalDate date : recipe.dates()) {
                book.write(date, previous);
                previous = date;
            }
            inputs = folder.inputs();
        }
        job.write(job(recipe, inputs).getBytes(StandardCharsets.UTF_8));
        return job;
    }

    /** A new trade takes the place of each that has gone. */
    private void write(LocalDate date, @Nullable LocalDate previous) throws IOException {
        boolean isHistory = recipe.days() != null;
        if (isHistory) {
            folder.turnTo(date);
        }
        drift.nextDate(dice);
        MarketData market = new MarketData(date, previous, drift, dice);
        // The ledger's cash earns interest at an overnight index.
        if (recipe.mix() == Mix.MIXED || isHistory) {
            market.writeForAllProducts(folder);
        } else {
            market.writeForSwaps(folder);
        }
        IntConsumer trades = trades(new TradeDate(Days.of(date), previous == null));
        int wanted = recipe.trades();
        if (isHistory) {
            Ageing ageing = new Ageing(Days.of(date), dice, folder.table("terminations", "trade_id date"));
            wanted = previous == null ? wanted : ageing.carry(previous, folder);
        }
        for (; wanted > 0; wanted--) {
            trades.accept(booked++);
        }
    }

    /** Opens the date's tables of trades, and gives what writes each new one. */
    private IntConsumer trades(TradeDate date) {
        Booking booking = new Booking(recipe, counterparties, date.isFirst() ? dice : dice.modest());
        if (recipe.mix() == Mix.MIXED) {
            listings = listings != null ? listings : new Listings(date.today(), dice, folder);
            listings.writePrices(date.today(), drift, folder);
            return new MixedBook(booking, date, listings, folder)::write;
        }
        Swaps swaps = new Swaps(date, booking.dice());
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
                %sinputs:
                """
                        .formatted(
                                recipe.trades(),
                                recipe.seed(),
                                recipe.mix().name().toLowerCase(Locale.ROOT),
                                recipe.date(),
                                recipe.cashflows().name().toLowerCase(Locale.ROOT),
                                recipe.days() == null
                                        ? ""
                                        : "ledger-from: " + recipe.date() + "\nassume-settled: true\ncontrols: hold\n")
                + inputs;
    }
}
