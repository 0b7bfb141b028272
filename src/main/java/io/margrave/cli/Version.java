package io.margrave.cli;

import io.margrave.output.ProgramVersion;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"margrave " + ProgramVersion.current(), "Java " + Runtime.version()};
    }
}
