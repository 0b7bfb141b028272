package io.margrave.storage;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a URI from a path. As in Hadoop, a URI's path is written as it is, without percent signs. */
final class Uris {
    /** A scheme has at least two letters, unlike a drive. */
    private static final Pattern URI = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+)://([^/]*)(.*)", Pattern.DOTALL);

    private Uris() {}

    static boolean isUri(String text) {
        return text.contains("://") && URI.matcher(text).matches();
    }

    static Location locate(String uri) {
        Matcher parts = URI.matcher(uri);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a URI");
        }
        String scheme = parts.group(1).toLowerCase(Locale.ROOT);
        String authority = parts.group(2);
        String path = parts.group(3).isEmpty() ? "/" : parts.group(3);
        if (uri.matches("(?s)[^/]*//[^/@]*:(?!\\d+/)[^@]*@.*")) {
            throw unusable(
                    scheme + "://...",
                    "A location must not hold a password, which would reach logs and the manifest. Give it in Hadoop's"
                            + " configuration or the environment.");
        }
        if (!scheme.equals("file")) {
            return HadoopLocation.of(scheme, authority, path);
        }
        if (!authority.isEmpty()) {
            throw unusable(uri, "A file URI has three slashes and an absolute path: file:///data/trades.csv.");
        }
        return Location.of(Path.of(new File(path).getPath()));
    }

    static UnusableInput unusable(String location, String message) {
        return new UnusableInput(Problem.inFile(location, RunCode.BAD_LOCATION, message));
    }
}
