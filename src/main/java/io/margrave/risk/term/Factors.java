package io.margrave.risk.term;

import io.margrave.market.RateForecast;
import io.margrave.market.RateForecast.Link;
import io.margrave.market.RateForecast.Part;
import io.margrave.payment.AmountFormula;
import io.margrave.trade.Compounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Distinct factors, numbered. A factor's key is its {@link #head}, and then for each accrual the number of its rate and
 * the bits of its fraction. One thread adds to it; once that is done, any may read it.
 */
final class Factors {
    private static final int FIELD_BITS = 21;
    private static final int FIELD = (1 << FIELD_BITS) - 1;

    final Numbering<Denomination> denominations = new Numbering<>(Denomination::writeTo, Denomination::readFrom);
    final Numbering<AmountFormula> formulas = new Numbering<>(Factors::write, Factors::readFormula);
    final Numbering<RateForecast> rates = new Numbering<>(Factors::write, Factors::readRate);
    final KeyTable keys = new KeyTable();

    /** The day may be negative, and so goes on top. */
    static long head(int denomination, int formula, int day) {
        return ((long) day << FIELD_BITS | formula) << FIELD_BITS | denomination;
    }

    private static int denominationOf(long head) {
        return (int) head & FIELD;
    }

    private static int formulaOf(long head) {
        return (int) (head >> FIELD_BITS) & FIELD;
    }

    private static int dayOf(long head) {
        return (int) (head >> (2 * FIELD_BITS));
    }

    Factor get(int number) {
        return of(keys.get(number));
    }

    Factor of(long[] key) {
        List<Factor.Accrual> accruals = new ArrayList<>(key.length / 2);
        for (int i = 1; i < key.length; i += 2) {
            accruals.add(new Factor.Accrual(rates.get((int) key[i]), Double.longBitsToDouble(key[i + 1])));
        }
        return new Factor(
                denominations.get(denominationOf(key[0])), dayOf(key[0]), formulas.get(formulaOf(key[0])), accruals);
    }

    int variantsOf(int number) {
        long[] key = keys.get(number);
        return Factor.variants(formulas.get(formulaOf(key[0])), key.length / 2);
    }

    void writeTo(Packer out) {
        denominations.writeTo(out);
        formulas.writeTo(out);
        rates.writeTo(out);
        out.count(keys.size());
        for (int number = 0; number < keys.size(); number++) {
            long[] key = keys.get(number);
            out.count(key.length)
                    .count(denominationOf(key[0]))
                    .count(formulaOf(key[0]))
                    .signed(dayOf(key[0]));
            for (int i = 1; i < key.length; i++) {
                out.signed(key[i]);
            }
        }
    }

    /** Takes in another's factors, and gives their numbers here. */
    int[] addAll(Unpacker in) {
        int[] denomination = denominations.addAll(in);
        int[] formula = formulas.addAll(in);
        int[] rate = rates.addAll(in);
        int[] here = new int[in.count()];
        for (int number = 0; number < here.length; number++) {
            long[] key = new long[in.count()];
            key[0] = head(denomination[in.count()], formula[in.count()], (int) in.signed());
            for (int i = 1; i < key.length; i += 2) {
                key[i] = rate[(int) in.signed()];
                key[i + 1] = in.signed();
            }
            here[number] = keys.numberOf(key, 0, key.length);
        }
        return here;
    }

    /** The factors' numbers, in an order that follows from their content, and not from how the book was cut. */
    int[] inFixedOrder() {
        long[] denomination = denominations.hashes();
        long[] formula = formulas.hashes();
        long[] rate = rates.hashes();
        long[] hashes = new long[keys.size()];
        for (int number = 0; number < hashes.length; number++) {
            long[] key = keys.get(number);
            long hash = KeyTable.mix(
                    KeyTable.mix(denomination[denominationOf(key[0])], dayOf(key[0])), formula[formulaOf(key[0])]);
            for (int i = 1; i < key.length; i += 2) {
                hash = KeyTable.mix(KeyTable.mix(hash, rate[(int) key[i]]), key[i + 1]);
            }
            hashes[number] = hash;
        }
        return IntStream.range(0, hashes.length)
                .boxed()
                .sorted(Comparator.comparingLong(number -> hashes[number]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static void write(AmountFormula formula, Packer out) {
        out.text(formula.compounding().name())
                .real(formula.gearing())
                .flag(formula.floored())
                .flag(formula.discounted());
    }

    private static AmountFormula readFormula(Unpacker in) {
        return new AmountFormula(Compounding.valueOf(in.text()), in.real(), in.flag(), in.flag());
    }

    private static void write(RateForecast rate, Packer out) {
        out.real(rate.today()).count(rate.parts().size());
        for (Part part : rate.parts()) {
            out.real(part.size()).count(part.links().size());
            for (Link link : part.links()) {
                out.text(link.curve()).signed(link.start()).signed(link.end()).real(link.share());
            }
        }
    }

    private static RateForecast readRate(Unpacker in) {
        return new RateForecast(in.real(), list(in, () -> new Part(in.real(), list(in, () -> readLink(in)))));
    }

    private static Link readLink(Unpacker in) {
        return new Link(in.text(), (int) in.signed(), (int) in.signed(), in.real());
    }

    private static <T> List<T> list(Unpacker in, Supplier<T> next) {
        int count = in.count();
        List<T> items = new ArrayList<>(count);
        while (items.size() < count) {
            items.add(next.get());
        }
        return items;
    }
}
