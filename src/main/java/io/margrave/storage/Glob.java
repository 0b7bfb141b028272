package io.margrave.storage;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;

/** Expands a pattern one folder at a time, so that it means the same on every file system. */
final class Glob {
    private final SortedSet<Location> found = new TreeSet<>();

    private Glob() {}

    static List<Location> find(Location folder, String pattern) throws IOException {
        Glob glob = new Glob();
        glob.expand(folder, pattern.replace(File.separatorChar, '/'));
        return List.copyOf(glob.found);
    }

    private void expand(Location folder, String pattern) throws IOException {
        int wildcard = firstWildcard(pattern);
        if (wildcard < 0) {
            addFile(folder.resolve(pattern));
            return;
        }
        int start = pattern.lastIndexOf('/', wildcard) + 1;
        int end = pattern.indexOf('/', wildcard);
        Location base = folder.resolve(pattern.substring(0, start));
        if (end < 0) {
            for (Location match : matches(base, pattern.substring(start))) {
                addFile(match);
            }
        } else {
            descend(base, pattern.substring(start, end), pattern.substring(end + 1));
        }
    }

    private void descend(Location folder, String segment, String rest) throws IOException {
        boolean anyDepth = segment.equals("**");
        if (anyDepth) {
            expand(folder, rest);
        }
        for (Location match : matches(folder, segment)) {
            // Following links to any depth could list a file twice, or for ever.
            if (match.isFolder() && !(anyDepth && match.isLink())) {
                expand(match, anyDepth ? "**/" + rest : rest);
            }
        }
    }

    /** An entry that is called exactly this, such as "trades [1].csv", is no pattern. */
    private static List<Location> matches(Location folder, String segment) throws IOException {
        List<Location> entries = folder.list();
        List<Location> exact =
                entries.stream().filter(entry -> entry.name().equals(segment)).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        try {
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + segment);
            return entries.stream()
                    .filter(entry -> segment.startsWith(".") || !entry.name().startsWith("."))
                    .filter(entry -> matcher.matches(Path.of(entry.name())))
                    .toList();
        } catch (PatternSyntaxException | InvalidPathException malformed) {
            throw new IOException("Cannot match '" + segment + "' in " + folder, malformed);
        }
    }

    private void addFile(Location file) throws IOException {
        if (file.exists() && !file.isFolder()) {
            found.add(file);
        }
    }

    private static int firstWildcard(String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            if ("*?[{".indexOf(pattern.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }
}
