package io.margrave.cli;

import picocli.CommandLine.IVersionProvider;

// Owner: store (remove this line)
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"margrave"};
    }
}
