package io.margrave.input.job;

import io.margrave.storage.Location;
import io.margrave.storage.PinnedFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The job's {@code inputs}: patterns with their options, which become files once the date is known. */
final class InputSection {
    private record Entry(InputKind kind, Node node, String pattern, InputOptions options) {}

    private final JobText job;
    private final Map<String, String> commonColumns;
    private final List<Entry> entries = new ArrayList<>();
    /** A file that is named twice, such as for two of its sheets, must give both the same bytes. */
    private final Map<Location, PinnedFile> pinned = new HashMap<>();

    InputSection(JobText job, Section root) {
        this.job = job;
        this.commonColumns = columns(root, Map.of());
        Section inputs = root.section("inputs");
        for (InputKind kind : InputKind.values()) {
            Node node = inputs.node(kind.key());
            List<Node> items =
                    node instanceof SequenceNode list ? list.getValue() : node == null ? List.of() : List.of(node);
            items.forEach(item -> enter(kind, item));
            if (node == null && inputs.keys().contains(kind.key())) {
                inputs.problem(kind.key(), "'" + kind.key() + "' names no file. Give its path, or remove the line.");
            } else if (items.isEmpty() && kind.isRequired()) {
                root.problem(
                        "inputs",
                        "'inputs' must name the " + kind.key() + ", as in '" + kind.key() + ": " + kind.key()
                                + ".csv'.");
            }
        }
        inputs.refuseUnknownKeys();
    }

    private void enter(InputKind kind, Node node) {
        boolean bare = node instanceof ScalarNode;
        Section section = new Section(job, bare ? null : node, "An input that is not a path");
        String path = node instanceof ScalarNode scalar ? scalar.getValue().strip() : section.text("path");
        InputOptions options = options(section);
        section.refuseUnknownKeys();
        if (path == null || path.isEmpty()) {
            job.problem(node, "An entry of '" + kind.key() + "' has no path. Write it as {path: FILE, ...}.");
        } else {
            entries.add(new Entry(kind, node, path, options));
        }
    }

    private InputOptions options(Section section) {
        return new InputOptions(
                section.text("index"),
                section.text("source"),
                section.text("agreement"),
                section.text("party"),
                section.keyword("unit", Unit.class),
                section.value("date-format", DateOrder::ofPattern, "a pattern such as dd/MM/yyyy or MM/dd/yyyy"),
                section.value("decimal-separator", InputSection::separator, "point or comma"),
                section.value("encoding", InputSection::charset, "an encoding such as UTF-8 or windows-1250"),
                section.text("sheet"),
                columns(section, commonColumns));
    }

    private static Map<String, String> columns(Section owner, Map<String, String> inherited) {
        Section section = owner.section("columns");
        Map<String, String> columns = new HashMap<>(inherited);
        for (String heading : section.keys()) {
            String name = section.text(heading);
            if (name == null) {
                section.problem(heading, Section.shown(heading) + " needs our name for that column, or 'ignore'.");
            } else {
                columns.put(heading, name);
            }
        }
        return columns;
    }

    private static @Nullable DecimalSeparator separator(String text) {
        for (DecimalSeparator separator : DecimalSeparator.values()) {
            if (text.equalsIgnoreCase(separator.name()) || text.equals(String.valueOf(separator.mark()))) {
                return separator;
            }
        }
        return null;
    }

    private static @Nullable Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    Map<InputKind, List<InputFile>> files(Location folder, LocalDate date) {
        Map<InputKind, List<InputFile>> files = new EnumMap<>(InputKind.class);
        for (InputKind kind : InputKind.values()) {
            Map<String, InputFile> ofKind = new LinkedHashMap<>();
            for (Entry entry : entries) {
                if (entry.kind() == kind) {
                    matches(entry, folder, date).forEach(match -> add(ofKind, entry, match, folder));
                }
            }
            files.put(kind, List.copyOf(ofKind.values()));
        }
        return files;
    }

    /** New rows go to the input's last path. If that has a wildcard, they get a file of their own. */
    List<InputFile> toExtend(InputKind kind, Location folder, LocalDate date) throws IOException {
        Map<Location, InputFile> files = new LinkedHashMap<>();
        InputFile target = null;
        for (Entry entry : entries) {
            if (entry.kind() == kind) {
                String pattern = entry.pattern().replace("{date}", date.toString());
                Function<Location, InputFile> file =
                        match -> new InputFile(nameOf(match, pattern, folder), match, entry.options());
                folder.glob(pattern).forEach(match -> files.put(match, file.apply(match)));
                target = file.apply(folder.resolve(pattern.replace("**/", "").replaceAll("\\*+", "recorded")));
            }
        }
        if (target == null) {
            return List.of();
        }
        files.remove(target.location());
        return Stream.concat(files.values().stream(), Stream.of(target)).toList();
    }

    /** A file that two patterns match is read once, or its rows would count twice. Fixings are read once for each index. */
    private void add(Map<String, InputFile> files, Entry entry, Location match, Location folder) {
        String sheet = entry.options().sheet();
        String name = nameOf(match, entry.pattern(), folder) + (sheet == null ? "" : "[" + sheet + "]");
        InputFile file = new InputFile(name, pinned.computeIfAbsent(match, PinnedFile::new), entry.options());
        InputFile earlier = files.putIfAbsent(
                entry.kind() == InputKind.FIXINGS
                        ? name + "\n" + entry.options().index()
                        : name,
                file);
        if (earlier != null && !earlier.equals(file)) {
            job.problem(entry.node(), file.name() + " is named twice, with different options. Name it once.");
        }
    }

    /** A relative path stays relative, even above the job's folder, so that moving both changes no fingerprint. */
    private static String nameOf(Location match, String pattern, Location folder) {
        String name = match.relativeTo(folder);
        return name.equals(match.toString()) && pattern.startsWith("../")
                ? "../" + nameOf(match, pattern.substring("../".length()), folder.parent())
                : name;
    }

    private List<Location> matches(Entry entry, Location folder, LocalDate date) {
        String pattern = entry.pattern().replace("{date}", date.toString());
        String input = "'" + entry.kind().key() + "': " + Section.shown(pattern);
        try {
            List<Location> matches = new ArrayList<>(folder.glob(pattern));
            // Excel keeps such a lock file beside a workbook that is open.
            matches.removeIf(match -> match.name().startsWith("~$"));
            if (matches.isEmpty()) {
                job.problem(
                        entry.node(),
                        input + " matches no file. Paths start from the job file's folder, " + folder + ".");
            }
            return matches;
        } catch (IOException | IllegalArgumentException fault) {
            job.problem(
                    entry.node(),
                    input + " cannot be looked up (" + Section.shown(fault.toString()) + "). Check the path.");
            return List.of();
        }
    }
}
