package io.margrave.payment.interest;

import io.margrave.market.Fixing;
import io.margrave.market.PriceSource;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import java.util.ArrayList;
import java.util.List;

/** IR 4(8): what a Price Source Disruption does to a Reset Date. */
final class Disruption {
    private static final int MOST_BUSINESS_DAYS = 5;

    /** A fixing day, and the days for which its rate is in force. */
    record Observation(int day, int days) {}

    private Disruption() {}

    /** 4(8)(a): the next undisrupted Business Day, or, if five in a row are disrupted, the agent's rate for the fifth. */
    static Fixing postponed(PriceSource source, int scheduledDay, Ledger ledger) {
        int day = scheduledDay;
        for (int waited = 0; source.isDisrupted(day); waited++) {
            if (waited == MOST_BUSINESS_DAYS) {
                return source.agentRate(day);
            }
            day = source.index().calendar().shift(day, 1);
        }
        return ledger.fixing(source, day);
    }

    /**
     * 4(8)(b): disrupted observations are left out. Their days go to the one before, or to the next if there is none
     * before. If all are disrupted the last stays, to be postponed.
     */
    static List<Observation> remaining(List<Observation> scheduled, PriceSource source, Working working) {
        List<Observation> kept = new ArrayList<>(scheduled.size());
        int unclaimedDays = 0;
        for (int i = 0; i < scheduled.size(); i++) {
            Observation next = scheduled.get(i);
            if (!source.isDisrupted(next.day()) || (kept.isEmpty() && i == scheduled.size() - 1)) {
                kept.add(unclaimedDays == 0 ? next : new Observation(next.day(), next.days() + unclaimedDays));
                unclaimedDays = 0;
                continue;
            }
            working.leftOut(source.index(), next.day());
            if (kept.isEmpty()) {
                unclaimedDays += next.days();
            } else {
                Observation before = kept.remove(kept.size() - 1);
                kept.add(new Observation(before.day(), before.days() + next.days()));
            }
        }
        return kept;
    }
}
