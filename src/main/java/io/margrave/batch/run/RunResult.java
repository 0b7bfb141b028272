package io.margrave.batch.run;

import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.RejectsTable;
import io.margrave.report.day.ExposureSummary;
import io.margrave.report.day.FindingSummary;
import io.margrave.storage.Location;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The end of a run that succeeded.
 *
 * @param groups absent if the date was already published from the same inputs, and the run had nothing to do
 */
public record RunResult(Location folder, Manifest manifest, @Nullable ExposureSummary groups) {
    public FindingSummary findings() {
        try {
            return FindingSummary.of(new PublishedDay(folder, manifest));
        } catch (IOException e) {
            throw RunFailure.behind(e);
        }
    }

    /** Whether a reject or a finding has held a call. */
    public boolean needsAttention() {
        return rejects() > 0 || findings().needsReview();
    }

    public long rejects() {
        return manifest.rows(RejectsTable.TABLE);
    }
}
