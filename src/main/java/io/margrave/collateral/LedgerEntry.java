package io.margrave.collateral;

import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One change in the ledger: a row of the {@code movements} table.
 *
 * @param date the day on which it happened, which may lie before the run that books it
 * @param quantity positive if it came to the holder
 */
public record LedgerEntry(
        GroupKey key, LocalDate date, Kind kind, Party holder, String asset, BigDecimal quantity, Cause cause) {
    /** Only the first three change a holding. */
    public enum Kind {
        OPENING,
        TRANSFER,
        REDEMPTION,
        INTEREST,
        DISTRIBUTION;

        public boolean changesHolding() {
            return this != INTEREST && this != DISTRIBUTION;
        }
    }

    /**
     * Why it is booked.
     *
     * @param source the file and line that reported it, or the rule that it follows from
     */
    public record Cause(@Nullable String instructionId, String source) {}
}
