package io.margrave.margin;

import java.time.LocalDate;
import java.util.List;

/** What one group was instructed on an earlier date. */
public record EarlierCall(LocalDate date, Exposure exposure, List<Instruction> instructions) {
    public GroupKey key() {
        return exposure.key();
    }
}
