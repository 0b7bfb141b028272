package io.margrave.report.reconcile;

import io.margrave.basics.Money;

/** In whose favour a positive value in the other party's file is. */
public enum Sign {
    /** As a party usually reports its own book. */
    THEIRS,
    OURS;

    Money inOurFavour(Money value) {
        return this == OURS ? value : value.negated();
    }

    /** Counts the trades that speak for each sign. Only one whose two values are of a like size is evidence. */
    static final class Evidence {
        private long forTheirs;
        private long forOurs;

        void add(Money ours, Money asWritten) {
            long smaller = Math.min(ours.abs().minorUnits(), asWritten.abs().minorUnits());
            long larger = Math.max(ours.abs().minorUnits(), asWritten.abs().minorUnits());
            if (smaller > larger / 2) {
                if (ours.signum() == asWritten.signum()) {
                    forOurs++;
                } else {
                    forTheirs++;
                }
            }
        }

        long countFor(Sign sign) {
            return sign == OURS ? forOurs : forTheirs;
        }

        Sign likeliest() {
            return forOurs > forTheirs ? OURS : THEIRS;
        }
    }
}
