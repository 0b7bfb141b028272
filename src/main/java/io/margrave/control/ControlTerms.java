package io.margrave.control;

import io.margrave.basics.code.ControlCode;
import io.margrave.margin.GroupKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the job and its tables say about the controls of one date.
 *
 * @param limits those that are not the usual ones
 * @param terminations the day on which each trade was ended
 */
public record ControlTerms(
        LocalDate date,
        Mode mode,
        Map<Limit, BigDecimal> limits,
        Map<String, List<Approval>> approvalsByAgreement,
        Map<String, LocalDate> terminations) {
    /** A figure that is exactly at its limit fires, though it was worked out in floating point. */
    private static final double JUST_UNDER = 1 - 1e-6;

    /** What a finding does. */
    public enum Mode {
        WARN,
        HOLD,
        OFF
    }

    /** Accepts the findings of one code, in one group or for one trade if it names them. */
    public record Approval(
            LocalDate date, ControlCode code, String approvedBy, @Nullable String group, @Nullable String tradeId) {
        /** A finding that has lasted may be approved as of any of its dates. */
        public boolean accepts(Finding finding, LocalDate today) {
            return code == finding.code()
                    && !date.isBefore(finding.since())
                    && !date.isAfter(today)
                    && (group == null || group.equals(finding.group().groupId()))
                    && (tradeId == null || tradeId.equals(finding.tradeId()));
        }
    }

    double limit(Limit limit) {
        BigDecimal own = limits.get(limit);
        return own != null ? own.doubleValue() : limit.usual;
    }

    boolean reaches(double figure, Limit limit) {
        return figure >= limit(limit) * JUST_UNDER;
    }

    /** Whether one of the two is so many times the other. */
    boolean differBy(double one, double other, Limit factor) {
        return reaches(Math.max(Math.abs(one), Math.abs(other)) / Math.min(Math.abs(one), Math.abs(other)), factor);
    }

    boolean isTerminatedBy(String tradeId, LocalDate day) {
        LocalDate ended = terminations.isEmpty() ? null : terminations.get(tradeId);
        return ended != null && !ended.isAfter(day);
    }

    /** A finding that is first raised today. */
    Finding raise(GroupKey group, ControlCode code, String message) {
        return new Finding(group, code, null, null, message, null, null, date, null);
    }

    /** The finding with its approver, if it has one. */
    Finding signed(Finding finding) {
        return approvalsByAgreement.getOrDefault(finding.group().agreementId(), List.of()).stream()
                .filter(approval -> approval.accepts(finding, date))
                .map(Approval::approvedBy)
                .min(Comparator.naturalOrder())
                .map(finding::approvedBy)
                .orElse(finding);
    }
}
