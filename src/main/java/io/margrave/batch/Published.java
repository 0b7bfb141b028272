package io.margrave.batch;

import io.margrave.batch.checkpoint.Calls;
import io.margrave.output.Manifest;
import io.margrave.output.Rejects;
import io.margrave.storage.Location;
import org.jspecify.annotations.Nullable;

/**
 * The end of a run that succeeded.
 *
 * @param calls absent if the date was already published from the same inputs, and the run had nothing to do
 */
public record Published(Location folder, Manifest manifest, @Nullable Calls calls) {
    public long rejects() {
        return manifest.rows(Rejects.TABLE);
    }
}
