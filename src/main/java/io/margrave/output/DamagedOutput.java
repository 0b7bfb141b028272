package io.margrave.output;

import io.margrave.storage.Location;
import java.io.IOException;

/** An output file that is not what its record says. */
public final class DamagedOutput extends IOException {
    private static final long serialVersionUID = 1;

    public DamagedOutput(Location file, String fault) {
        super(file + " " + fault);
    }
}
