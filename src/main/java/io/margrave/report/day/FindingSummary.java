package io.margrave.report.day;

import io.margrave.basics.code.ControlCode;
import io.margrave.control.Finding;
import io.margrave.input.job.JobKeys;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExceptionsTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code exceptions} table, boiled down to counts and a bounded number of rows. */
public final class FindingSummary {
    private final Map<ControlCode, Long> waitingByCode = new TreeMap<>();
    private final Map<ControlCode, Map<String, Long>> waitingBySubject = new TreeMap<>();
    private final List<Finding> waiting = new ArrayList<>();
    private final List<Finding> approved = new ArrayList<>();
    private final boolean holds;
    private long approvedCount;

    private FindingSummary(boolean holds) {
        this.holds = holds;
    }

    public static FindingSummary of(PublishedDay day) throws IOException {
        FindingSummary summary = new FindingSummary(
                "hold".equals(day.manifest().provenance().settings().get(JobKeys.CONTROLS.name())));
        day.read(ExceptionsTable.TABLE, ExceptionsTable.TABLE.columns(), row -> summary.add(ExceptionsTable.from(row)));
        return summary;
    }

    /** Each code keeps its own first rows, so that a flood of one does not hide another. */
    private void add(Finding finding) {
        long count = finding.isApproved() ? ++approvedCount : waitingByCode.merge(finding.code(), 1L, Long::sum);
        if (!finding.isApproved() && finding.subject() != null) {
            Map<String, Long> subjects = waitingBySubject.computeIfAbsent(finding.code(), unused -> new TreeMap<>());
            if (subjects.size() < Report.ROWS_SHOWN || subjects.containsKey(finding.subject())) {
                subjects.merge(finding.subject(), 1L, Long::sum);
            }
        }
        if (count <= Report.ROWS_SHOWN / 4) {
            (finding.isApproved() ? approved : waiting).add(finding);
        }
    }

    /** Whether a finding has held a call. */
    public boolean needsReview() {
        return holds && !waiting.isEmpty();
    }

    public Map<ControlCode, Long> waitingByCode() {
        return waitingByCode;
    }

    /** What several findings of a code are about, and how many: one stale curve can raise thousands. */
    public Map<String, Long> sharedSubjects(ControlCode code) {
        Map<String, Long> shared = new TreeMap<>(waitingBySubject.getOrDefault(code, Map.of()));
        shared.values().removeIf(count -> count == 1);
        return shared;
    }

    public long waitingCount() {
        return waitingByCode.values().stream().mapToLong(Long::longValue).sum();
    }

    public long approvedCount() {
        return approvedCount;
    }

    /** The first of those that are not approved. */
    public List<Finding> waiting() {
        return waiting;
    }

    public List<Finding> approved() {
        return approved;
    }
}
