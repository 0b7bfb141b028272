package io.margrave.output.publish;

import io.margrave.output.StoredFile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run tells the manifest about itself.
 *
 * @param settings the job's keys that change the result; never a secret
 * @param counts such as the trade rows read, against which the tables' rows were checked
 */
public record Provenance(
        String job,
        Map<String, String> settings,
        List<StoredFile> inputs,
        Map<String, Long> counts,
        List<String> warnings) {

    public Provenance {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        inputs = List.copyOf(inputs);
        counts = Collections.unmodifiableMap(new TreeMap<>(counts));
        warnings = List.copyOf(warnings);
    }
}
