package io.margrave.margin;

import java.util.List;
import java.time.LocalDate;

/** What one group was instructed on an earlier date. */
public record EarlierCall(LocalDate date, Exposure exposure, List<Instruction> instructions) {
    public GroupKey key() {
        return exposure.key();
    }
}
