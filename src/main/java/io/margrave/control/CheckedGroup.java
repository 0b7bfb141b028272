package io.margrave.control;

import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group after the controls.
 *
 * @param result absent if nothing falls in the group today. Its status is REVIEW if a finding holds it
 * @param changes by cause, which add up to the move of its own Net Exposure; none if it is HELD on either date
 * @param movers the trades that moved most
 */
public record CheckedGroup(
        GroupKey key,
        @Nullable GroupResult result,
        List<Finding> findings,
        List<Change> changes,
        List<Change> movers) {}
