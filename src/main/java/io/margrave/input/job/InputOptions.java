package io.margrave.input.job;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the job says about a file because the file does not say it itself. Equal options print alike.
 *
 * @param index fills an absent or blank {@code index} column; {@code source} and {@code agreement} do likewise
 * @param unit of the rates that are written without one
 * @param party which party of an FpML document we are
 * @param columns the file's headings, each with our name for it
 */
public record InputOptions(
        @Nullable String index,
        @Nullable String source,
        @Nullable String agreement,
        @Nullable String party,
        @Nullable Unit unit,
        @Nullable DateOrder dateFormat,
        @Nullable DecimalSeparator decimalSeparator,
        @Nullable Charset encoding,
        @Nullable String sheet,
        Map<String, String> columns) {

    public static final InputOptions NONE =
            new InputOptions(null, null, null, null, null, null, null, null, null, Map.of());

    public InputOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }
}
