package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKey;
import io.margrave.input.job.JobKeys;
import io.margrave.output.ProgramVersion;
import io.margrave.output.StoredFile;
import io.margrave.output.publish.Provenance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/**
 * All that decides a run's result. Threads, chunk size and the repository do not, and may differ between attempts.
 *
 * @param settings by their keys in the job file
 */
public record Fingerprint(List<StoredFile> inputs, Map<String, String> settings) {

    private static final String COMPARED_WITH = "compared with";

    /** Reads every input file. */
    public static Fingerprint of(JobFile job, PublishedHistory earlier) throws IOException {
        Map<String, StoredFile> inputs = new LinkedHashMap<>();
        for (InputFile file : job.files()) {
            if (!inputs.containsKey(file.name())) {
                inputs.put(file.name(), hash(file));
            }
        }
        return new Fingerprint(List.copyOf(inputs.values()), settingsOf(job, earlier));
    }

    /** How the job now differs in its settings or in which files it names. Their content is not read. */
    public List<Problem> changesOfJob(JobFile job) throws IOException {
        Map<String, StoredFile> known = new HashMap<>();
        inputs.forEach(file -> known.put(file.path(), file));
        List<StoredFile> files = job.files().stream()
                .map(InputFile::name)
                .distinct()
                .map(name -> known.getOrDefault(name, new StoredFile(name, 0, "")))
                .toList();
        return new Fingerprint(files, settingsOf(job, PublishedHistory.of(job))).changesSince(this);
    }

    private static StoredFile hash(InputFile file) throws IOException {
        try {
            return StoredFile.of(file.bytes(), file.name());
        } catch (AccessDeniedException e) {
            throw new UnusableInput(Problem.inFile(
                    file.name(), RunCode.UNREADABLE, "This user may not read the file. Check its permissions."));
        }
    }

    private static Map<String, String> settingsOf(JobFile job, PublishedHistory earlier) {
        Map<String, String> settings = job.settings();
        if (earlier.calls().isUsed()) {
            settings.put(EarlierCalls.BUILT_ON, earlier.calls().fingerprint());
        }
        if (earlier.previous() != null) {
            settings.put(COMPARED_WITH, earlier.previous().fingerprint());
        }
        if (!earlier.markets().days().isEmpty()) {
            settings.put(PublishedMarkets.NAME, earlier.markets().fingerprint());
        }
        return settings;
    }

    /** A key that an earlier release did not know had its default. */
    private String setting(String name) {
        return settings.getOrDefault(
                name,
                JobKeys.all().stream()
                        .filter(key -> key.name().equals(name))
                        .map(JobKey::shownDefault)
                        .findFirst()
                        .orElse(""));
    }

    /** Names unfinished work, which only the same program may resume, and only if it writes the same parts. */
    public String key(JobFile job) {
        String all = ProgramVersion.current() + " " + job.find(JobKeys.PARTITION_BYTES) + " "
                + job.get(JobKeys.COMPRESSION) + " " + settings + " " + inputs;
        return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    public boolean comparesAs(Provenance published) {
        return Objects.equals(settings.get(COMPARED_WITH), published.settings().get(COMPARED_WITH));
    }

    /** How this differs from what a published revision was made from; empty if it does not. */
    public List<Problem> changesSince(Provenance published) {
        return changesSince(new Fingerprint(published.inputs(), published.settings()));
    }

    List<Problem> changesSince(Fingerprint earlier) {
        List<Problem> changes = new ArrayList<>();
        Map<String, StoredFile> before = new LinkedHashMap<>();
        earlier.inputs.forEach(file -> before.put(file.path(), file));
        boolean otherFiles = false;
        for (StoredFile file : inputs) {
            StoredFile old = before.remove(file.path());
            otherFiles |= old == null;
            if (!file.equals(old)) {
                changes.add(Problem.inFile(file.path(), RunCode.INPUT_CHANGED, old == null ? "is new" : "has changed"));
            }
        }
        before.keySet()
                .forEach(name -> changes.add(Problem.inFile(name, RunCode.INPUT_CHANGED, "is no longer an input")));
        otherFiles |= !before.isEmpty();
        Set<String> keys = new TreeSet<>(settings.keySet());
        keys.addAll(earlier.settings.keySet());
        if (!setting(JobKeys.CONTROLS.name()).equals("hold")) {
            // The previous date then decides no call, so dates may run in any order.
            keys.remove(COMPARED_WITH);
        }
        for (String key : keys) {
            boolean alreadySaid = otherFiles && key.startsWith(JobFile.INPUTS);
            if (!alreadySaid && !setting(key).equals(earlier.setting(key))) {
                changes.add(Problem.inFile("'" + key + "'", RunCode.INPUT_CHANGED, "has changed"));
            }
        }
        return changes;
    }
}
