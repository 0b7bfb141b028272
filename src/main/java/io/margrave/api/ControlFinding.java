package io.margrave.api;

import io.margrave.control.Finding;
import io.margrave.margin.GroupKey;
import org.jspecify.annotations.Nullable;

/** A row of the {@code exceptions} table: something that a person should look at before a group's call goes out. */
public record ControlFinding(
        GroupKey group, String code, @Nullable String tradeId, String message, @Nullable String approvedBy) {
    static ControlFinding of(Finding finding) {
        return new ControlFinding(
                finding.group(), finding.code().name(), finding.tradeId(), finding.message(), finding.approvedBy());
    }
}
