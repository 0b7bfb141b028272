package io.margrave.input.job;

import io.margrave.storage.Location;

/**
 * One file of an input.
 *
 * @param name what messages and rejects call it: its path from the job file's folder, and any sheet in brackets
 */
public record InputFile(String name, Location location, InputOptions options) {

    /** A file that says everything itself. */
    public static InputFile of(Location location) {
        return new InputFile(location.name(), location, InputOptions.NONE);
    }
}
