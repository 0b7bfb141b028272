package io.margrave.risk;

import io.margrave.risk.term.ExactSums;
import io.margrave.risk.term.Packer;
import io.margrave.risk.term.Unpacker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What the trades of one group add up to, in one range or in many. Nothing in it depends on their order. */
final class GroupRisk {
    /** Terms as one range packed them. */
    record Packed(int range, Unpacker terms) {}

    /** By lane: the changes of the trades that have no terms to net. */
    final ExactSums changes = new ExactSums();

    /** By risk factor. They have a record of their own, since the margin step needs them too. */
    final ExactSums sensitivities = new ExactSums();

    /** The lanes in which a trade could not be valued. */
    final BitSet held = new BitSet(0);

    long quotedTrades;

    // While a range is valued.
    Packer terms = new Packer();
    final Packer trades = new Packer();

    // Once the ranges are read back. Each trade is its id and its gradient.
    final List<Packed> termsOfRanges = new ArrayList<>();
    final List<Unpacker> tradesOfRanges = new ArrayList<>();

    void writeTo(Packer out) {
        changes.writeTo(out);
        out.count(held.cardinality());
        held.stream().forEach(out::count);
        out.count(quotedTrades).block(terms).block(trades);
    }

    void addAll(int range, Unpacker in) {
        changes.addAll(in);
        for (int left = in.count(); left > 0; left--) {
            held.set(in.count());
        }
        quotedTrades += in.count();
        termsOfRanges.add(new Packed(range, in.block()));
        tradesOfRanges.add(in.block());
    }
}
