package io.margrave.input.job;

import io.margrave.storage.Location;
import io.margrave.storage.PinnedFile;

/**
 * One file of an input.
 *
 * @param name what messages and rejects call it: its path from the job file's folder, and any sheet in brackets
 */
public record InputFile(String name, PinnedFile bytes, InputOptions options) {
    public InputFile(String name, Location location, InputOptions options) {
        this(name, new PinnedFile(location), options);
    }

    public Location location() {
        return bytes.location();
    }

    String describe() {
        return options.equals(InputOptions.NONE) ? name : name + " " + options;
    }

    /** A file that says everything itself. */
    public static InputFile of(Location location) {
        return new InputFile(location.name(), location, InputOptions.NONE);
    }
}
