package io.margrave.report.day;

import io.margrave.control.Change;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A group's own Net Exposure, taken cause by cause from the previous date to today.
 *
 * @param trades those that moved it most
 */
public record Waterfall(GroupLine group, BigDecimal before, List<Step> steps, Scale scale, List<Change> trades) {
    /** What one cause has added. */
    public record Step(Change.Cause cause, BigDecimal from, BigDecimal to) {
        public BigDecimal amount() {
            return to.subtract(from);
        }
    }

    static Waterfall of(GroupLine group, MoveSummary.Move move, List<Change> trades) {
        BigDecimal level = group.ownNetExposure().subtract(move.total());
        Waterfall fall = new Waterfall(group, level, new ArrayList<>(), new Scale(), trades);
        fall.scale.include(level);
        for (Change.Cause cause : move.byCause().keySet()) {
            Step step = new Step(cause, level, level.add(move.of(cause)));
            level = step.to;
            fall.steps.add(step);
            fall.scale.include(level);
        }
        return fall;
    }
}
