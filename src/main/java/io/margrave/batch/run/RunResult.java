package io.margrave.batch.run;

import io.margrave.output.publish.Manifest;
import io.margrave.output.table.RejectsTable;
import io.margrave.report.day.ExposureSummary;
import io.margrave.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The end of a run that succeeded.
 *
 * @param groups absent if the date was already published from the same inputs, and the run had nothing to do
 */
public record RunResult(Location folder, Manifest manifest, @Nullable ExposureSummary groups) {
    public long rejects() {
        return manifest.rows(RejectsTable.TABLE);
    }
}
