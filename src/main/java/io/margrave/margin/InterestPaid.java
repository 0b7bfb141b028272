package io.margrave.margin;

import io.margrave.basics.Party;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The days through which a group's interest was instructed and met. Interest that went with a call in mid-month would
 * be owed again if {@code interest_from} were left to mean the first of the month.
 */
final class InterestPaid {

    private record Account(Party holder, String currency) {}

    private final Map<Account, LocalDate> through = new HashMap<>();

    /** Passes over all but interest. */
    void add(Instruction met) {
        if (met.interestThrough() != null) {
            through.merge(
                    new Account(met.holder(), met.asset()), met.interestThrough(), (a, b) -> a.isAfter(b) ? a : b);
        }
    }

    boolean isLatest(Instruction met) {
        return met.interestThrough() != null
                && met.interestThrough().equals(through.get(new Account(met.holder(), met.asset())));
    }

    /** [reading] A blank {@code interest_from} moves past what is paid. One that is stated stands, with a warning. */
    List<Holding> appliedTo(List<Holding> holdings, LocalDate today, Warnings warnings) {
        List<Holding> applied = new ArrayList<>(holdings.size());
        for (Holding holding : holdings) {
            LocalDate paid =
                    through.get(new Account(holding.holder(), holding.asset().name()));
            if (paid == null || holding.firstUnpaidDay(today).isAfter(paid)) {
                applied.add(holding);
            } else if (holding.interestFrom() == null) {
                applied.add(holding.withInterestFrom(paid.plusDays(1)));
            } else {
                warnings.add(
                        MarginCode.INTEREST_ALREADY_PAID,
                        "The cash in " + holding.origin() + " bears interest from " + holding.interestFrom()
                                + ", but settlements has it paid through " + paid + ". Check interest_from.");
                applied.add(holding);
            }
        }
        applied.removeIf(holding -> !holding.isOpenOn(today));
        return applied;
    }
}
