package io.margrave.margin;

import io.margrave.basics.Party;
import io.margrave.trade.ProductType.Family;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/**
 * What a group's trades add up to, in minor units of the Base Currency. The sums are exact, so they do not depend on
 * the order of the trades or on how they were split. Not thread-safe: keep one for each thread, and merge them.
 *
 * <p>Gains and losses are kept apart. Each sum then only grows, and one that is too large sticks at the greatest
 * {@code long}, in whatever order it was made. The calculator holds such a group.
 */
public final class GroupSums {
    private static final int DERIVATIVES = 1;
    private static final int FINANCING = 2;
    private static final int WE_ARE_OBLIGED = 4;
    private static final int THEY_ARE_OBLIGED = 8;
    private static final int OUTSTANDING = WE_ARE_OBLIGED | THEY_ARE_OBLIGED;
    private static final int COUPONS = 16;

    private int contents;
    private long tradeCount;
    private long rejectCount;
    private long derivativeGains;
    private long derivativeLosses;
    private long ourLiabilities;
    private long theirLiabilities;
    private long correctionsDueToUs;
    private long correctionsDueToThem;

    private List<Distribution> coupons = List.of();

    /** Takes an outstanding trade to oblige both parties. */
    public void add(Valuation valuation) {
        add(valuation, OUTSTANDING);
    }

    /** MA 2(7): an option that is paid for by this date obliges only its Seller. */
    public void add(Valuation valuation, LocalDate today) {
        Party buyer = ReturnOfMargin.buyerWhoHasPaid(valuation.trade().product(), today);
        add(valuation, buyer == null ? OUTSTANDING : obliges(buyer.other()));
    }

    /** A coupon on the bonds of a repo or loan. */
    public void add(Distribution coupon) {
        contents |= COUPONS;
        coupons = GroupRows.with(coupons, coupon);
    }

    List<Distribution> coupons() {
        return coupons;
    }

    private static int obliges(Party party) {
        return party == Party.US ? WE_ARE_OBLIGED : THEY_ARE_OBLIGED;
    }

    /** Whether an outstanding trade may still require anything of the party. */
    boolean isObliged(Party party) {
        return (contents & obliges(party)) != 0;
    }

    private void add(Valuation valuation, int obliged) {
        tradeCount++;
        contents |= valuation.outstanding() ? obliged : 0;
        if (valuation.trade().product().type().family() == Family.DERIVATIVES) {
            contents |= DERIVATIVES;
            long value = valuation.value().minorUnits();
            derivativeGains = sum(derivativeGains, Math.max(value, 0));
            derivativeLosses = sum(derivativeLosses, Math.max(-value, 0));
        } else {
            contents |= FINANCING;
            ourLiabilities = sum(ourLiabilities, valuation.ourLiabilities().minorUnits());
            theirLiabilities =
                    sum(theirLiabilities, valuation.theirLiabilities().minorUnits());
        }
        for (Correction correction : valuation.corrections()) {
            long due = correction.amountDue().minorUnits();
            correctionsDueToUs = sum(correctionsDueToUs, Math.max(due, 0));
            correctionsDueToThem = sum(correctionsDueToThem, Math.max(-due, 0));
        }
    }

    /** Counts a rejected row of this group, which holds it. */
    public void addReject() {
        rejectCount++;
    }

    public void addAll(GroupSums other) {
        contents |= other.contents;
        other.coupons.forEach(this::add);
        tradeCount += other.tradeCount;
        rejectCount += other.rejectCount;
        derivativeGains = sum(derivativeGains, other.derivativeGains);
        derivativeLosses = sum(derivativeLosses, other.derivativeLosses);
        ourLiabilities = sum(ourLiabilities, other.ourLiabilities);
        theirLiabilities = sum(theirLiabilities, other.theirLiabilities);
        correctionsDueToUs = sum(correctionsDueToUs, other.correctionsDueToUs);
        correctionsDueToThem = sum(correctionsDueToThem, other.correctionsDueToThem);
    }

    private static long sum(long left, long right) {
        long sum = left + right;
        return sum < 0 && left >= 0 && right >= 0 ? Long.MAX_VALUE : sum;
    }

    public long tradeCount() {
        return tradeCount;
    }

    public long rejectCount() {
        return rejectCount;
    }

    /** The sum of the trades' values, for control totals. It means nothing if {@link #overflowed()}. */
    public long value() {
        return derivativeGains - derivativeLosses + theirLiabilities - ourLiabilities;
    }

    public boolean overflowed() {
        long trades = Math.max(Math.max(derivativeGains, derivativeLosses), Math.max(ourLiabilities, theirLiabilities));
        return Math.max(trades, Math.max(correctionsDueToUs, correctionsDueToThem)) == Long.MAX_VALUE;
    }

    boolean hasDerivatives() {
        return (contents & DERIVATIVES) != 0;
    }

    /** Whether there is a repo or a securities loan. */
    boolean hasFinancing() {
        return (contents & FINANCING) != 0;
    }

    /** Whether a trade is live or yet to start, or a corrected payment is unsettled. */
    boolean hasObligations() {
        return (contents & OUTSTANDING) != 0 || correctionsDueToUs != 0 || correctionsDueToThem != 0;
    }

    long derivatives() {
        return derivativeGains - derivativeLosses;
    }

    long ourLiabilities() {
        return ourLiabilities;
    }

    long theirLiabilities() {
        return theirLiabilities;
    }

    long correctionsDueToUs() {
        return correctionsDueToUs;
    }

    long correctionsDueToThem() {
        return correctionsDueToThem;
    }

    /** Most of the sums are zero in most groups, so only the others are written, after a byte that says which. */
    public void writeTo(DataOutput out) throws IOException {
        long[] sums = {
            tradeCount,
            rejectCount,
            derivativeGains,
            derivativeLosses,
            ourLiabilities,
            theirLiabilities,
            correctionsDueToUs,
            correctionsDueToThem
        };
        int present = 0;
        for (int i = 0; i < sums.length; i++) {
            present |= sums[i] == 0 ? 0 : 1 << i;
        }
        out.writeByte(contents);
        out.writeByte(present);
        for (long sum : sums) {
            if (sum != 0) {
                out.writeLong(sum);
            }
        }
        if (!coupons.isEmpty()) {
            out.writeInt(coupons.size());
            for (Distribution coupon : coupons) {
                coupon.writeTo(out);
            }
        }
    }

    public static GroupSums readFrom(DataInput in) throws IOException {
        GroupSums sums = new GroupSums();
        sums.contents = in.readUnsignedByte();
        int present = in.readUnsignedByte();
        sums.tradeCount = read(in, present, 0);
        sums.rejectCount = read(in, present, 1);
        sums.derivativeGains = read(in, present, 2);
        sums.derivativeLosses = read(in, present, 3);
        sums.ourLiabilities = read(in, present, 4);
        sums.theirLiabilities = read(in, present, 5);
        sums.correctionsDueToUs = read(in, present, 6);
        sums.correctionsDueToThem = read(in, present, 7);
        for (int left = (sums.contents & COUPONS) == 0 ? 0 : in.readInt(); left > 0; left--) {
            sums.add(Distribution.readFrom(in));
        }
        return sums;
    }

    private static long read(DataInput in, int present, int position) throws IOException {
        return (present & 1 << position) == 0 ? 0 : in.readLong();
    }
}
