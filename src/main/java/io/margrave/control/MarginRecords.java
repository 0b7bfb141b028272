package io.margrave.control;

import java.math.BigDecimal;
import io.margrave.margin.GroupKey;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import io.margrave.basics.Party;

/** What the job knows of transfers, against which the margin held is checked. */
public interface MarginRecords {
    /** How margin gets from one date to the next. */
    enum Keeping { BY_HAND, CALLS_CARRIED, LEDGER }

    /** One party's holding of one asset. */
    record Position(Party holder, String asset) {
        @Override
        public String toString() { return holder + " " + asset; }
    }

    Keeping keeping();

    /** What the custodian's statement shows of a group; null without a statement. */
    default @Nullable Map<Position, BigDecimal> inCustody(GroupKey group) { return null; }

    /** By how much the transfers settled since the previous date have changed each holding; null if that is not known. */
    default @Nullable Map<Position, BigDecimal> settledSince(GroupKey group) { return null; }

    /** A transfer of theirs under the agreement that is overdue, in words. */
    default @Nullable String overdueFromThem(String agreementId) { return null; }
}
