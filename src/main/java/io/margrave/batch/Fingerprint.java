package io.margrave.batch;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.carry.EarlierCalls;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.InputOptions;
import io.margrave.input.job.JobFile;
import io.margrave.output.ProgramVersion;
import io.margrave.output.Provenance;
import io.margrave.output.StoredFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * All that decides a run's result. Threads, chunk size and the repository do not, and may differ between attempts.
 *
 * @param settings by their keys in the job file
 */
public record Fingerprint(List<StoredFile> inputs, Map<String, String> settings) {
    private static final String CODE = "INPUT_CHANGED";
    private static final String INPUTS = "inputs.";

    /** Reads every input file. */
    static Fingerprint of(JobFile job, EarlierCalls earlier) throws IOException {
        Map<String, StoredFile> inputs = new LinkedHashMap<>();
        for (InputFile file : job.files()) {
            if (!inputs.containsKey(file.name())) {
                inputs.put(file.name(), hash(file));
            }
        }
        return new Fingerprint(List.copyOf(inputs.values()), settingsOf(job, earlier));
    }

    /** How the job now differs in its settings or in which files it names. Their content is not read. */
    List<Problem> changesOfJob(JobFile job) throws IOException {
        Map<String, StoredFile> known = new HashMap<>();
        inputs.forEach(file -> known.put(file.path(), file));
        List<StoredFile> files = job.files().stream()
                .map(InputFile::name)
                .distinct()
                .map(name -> known.getOrDefault(name, new StoredFile(name, 0, "")))
                .toList();
        return new Fingerprint(files, settingsOf(job, EarlierCalls.of(job))).changesSince(this);
    }

    private static StoredFile hash(InputFile file) throws IOException {
        try {
            return StoredFile.of(file.bytes(), file.name());
        } catch (AccessDeniedException e) {
            throw new UnusableInput(Problem.inFile(
                    file.name(), "UNREADABLE", "This user may not read the file. Check its permissions."));
        }
    }

    private static Map<String, String> settingsOf(JobFile job, EarlierCalls earlier) {
        Map<String, String> settings = new TreeMap<>();
        settings.put("name", job.name());
        settings.put("cashflows", job.cashflows().name().toLowerCase(Locale.ROOT));
        settings.put("notice-time", job.noticeTime().toString());
        settings.put("max-age-days", String.valueOf(job.maxAgeDays()));
        settings.put("correction-windows", job.correctionWindows().toString());
        settings.put("carry-forward", String.valueOf(job.carryForward()));
        if (job.carryForward()) {
            settings.put("carry-forward-from", Objects.toString(job.carryForwardFrom(), ""));
            settings.put("calls of earlier dates", earlier.fingerprint());
        }
        settings.put("report", String.valueOf(job.report()));
        settings.put("margin-call-requests", String.valueOf(job.marginCallRequests()));
        settings.put("our-name", Objects.requireNonNullElse(job.ourName(), ""));
        settings.put("notice-language", job.noticeLanguage().name().toLowerCase(Locale.ROOT));
        for (InputKind kind : InputKind.values()) {
            if (!job.files(kind).isEmpty()) {
                settings.put(
                        INPUTS + kind.key(),
                        job.files(kind).stream().map(Fingerprint::describe).collect(Collectors.joining(", ")));
            }
        }
        return settings;
    }

    private static String describe(InputFile file) {
        return file.options().equals(InputOptions.NONE) ? file.name() : file.name() + " " + file.options();
    }

    /** Names unfinished work, which only the same program may resume, and only if it cuts the book alike. */
    String key(JobFile job) {
        String all = ProgramVersion.current() + " " + job.partitionBytes() + " " + settings + " " + inputs;
        return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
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
                changes.add(Problem.inFile(file.path(), CODE, old == null ? "is new" : "has changed"));
            }
        }
        before.keySet().forEach(name -> changes.add(Problem.inFile(name, CODE, "is no longer an input")));
        otherFiles |= !before.isEmpty();
        Set<String> keys = new TreeSet<>(settings.keySet());
        keys.addAll(earlier.settings.keySet());
        for (String key : keys) {
            boolean alreadySaid = otherFiles && key.startsWith(INPUTS);
            if (!alreadySaid && !Objects.equals(settings.get(key), earlier.settings.get(key))) {
                changes.add(Problem.inFile("'" + key + "'", CODE, "has changed"));
            }
        }
        return changes;
    }
}
