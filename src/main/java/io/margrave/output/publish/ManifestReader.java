package io.margrave.output.publish;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.ControlTotal;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads what {@link ManifestWriter} wrote. Keys that a later release has added are passed over. */
final class ManifestReader {
    private static final Set<String> FIRST_TABLES = Set.of(
            "valuations", "cashflows", "exposures", "instructions", "collateral", "corrections", "curves", "rejects");

    private ManifestReader() {}

    static Manifest read(Location file) throws IOException {
        byte[] content = file.readAllBytes();
        try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), content)) {
            json.nextToken();
            Node root = Node.parse(json);
            long version = root.get("schema_version").number();
            if (version != Manifest.SCHEMA_VERSION) {
                throw new UnusableInput(Problem.inFile(
                        file.toString(),
                        RunCode.UNKNOWN_SCHEMA_VERSION,
                        "Its schema version is " + version + ", and this Margrave reads " + Manifest.SCHEMA_VERSION
                                + ". Use the release that wrote it, or a later one."));
            }
            return manifest(root);
        } catch (JacksonException notJson) {
            throw damaged(file, "it is not whole JSON");
        } catch (IllegalArgumentException | DateTimeException wrong) {
            throw damaged(file, String.valueOf(wrong.getMessage()));
        }
    }

    static UnusableInput damaged(Location file, String fault) {
        return new UnusableInput(Problem.inFile(
                file.toString(),
                RunCode.DAMAGED_MANIFEST,
                "The manifest cannot be used: " + fault + ". Restore it, or move " + file.parent()
                        + " away and run that date again."));
    }

    private static Manifest manifest(Node root) {
        Provenance provenance = new Provenance(
                root.get("job").text(),
                root.get("settings").map(Node::text),
                root.get("inputs").list(ManifestReader::file),
                root.get("counts").map(Node::number),
                root.get("warnings").list(Node::text));
        List<Part> parts = new ArrayList<>();
        for (OutputTable<?> table : OutputTables.all()) {
            // A date of an earlier release lacks the later tables.
            Node stored = root.get("tables").members().get(table.name());
            if (stored != null) {
                parts.addAll(parts(table, stored));
            } else if (FIRST_TABLES.contains(table.name())) {
                throw new IllegalArgumentException("'" + table.name() + "' is missing");
            }
        }
        return new Manifest(
                LocalDate.parse(root.get("valuation_date").text()),
                Integer.parseInt(root.get("revision").text()),
                root.get("program_version").text(),
                Instant.parse(root.get("published_at").text()),
                provenance,
                List.copyOf(parts),
                root.get("other_files").list(ManifestReader::file));
    }

    private static List<Part> parts(OutputTable<?> table, Node node) {
        List<Part> parts = node.get("files")
                .list(part ->
                        new Part(table.name(), file(part), part.get("rows").number(), total(table, part)));
        long rows = parts.stream().mapToLong(Part::rows).sum();
        BigDecimal total = parts.stream().map(Part::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (rows != node.get("rows").number() || total.compareTo(total(table, node)) != 0) {
            throw new IllegalArgumentException("the files of " + table.name() + " do not add up to its totals");
        }
        return parts;
    }

    private static BigDecimal total(OutputTable<?> table, Node node) {
        return table.control() == null
                ? new ControlTotal().value()
                : new BigDecimal(node.get("control_total").text());
    }

    private static StoredFile file(Node node) {
        return new StoredFile(
                node.get("path").text(),
                node.get("bytes").number(),
                node.get("sha256").text());
    }

    /** A JSON value. An array's members are keyed by position. */
    private record Node(String text, Map<String, Node> members) {
        static Node parse(JsonParser json) {
            JsonToken token = json.currentToken();
            if (token == null || !token.isStructStart()) {
                return new Node(String.valueOf(json.getString()), Map.of());
            }
            Map<String, Node> members = new LinkedHashMap<>();
            while (!json.nextValue().isStructEnd()) {
                String key = token == JsonToken.START_OBJECT ? json.currentName() : Integer.toString(members.size());
                members.put(key, parse(json));
            }
            return new Node("", members);
        }

        Node get(String key) {
            Node member = members.get(key);
            if (member == null) {
                throw new IllegalArgumentException("'" + key + "' is missing");
            }
            return member;
        }

        long number() {
            return Long.parseLong(text);
        }

        <T> List<T> list(Function<Node, T> reader) {
            return members.values().stream().map(reader).toList();
        }

        <T> Map<String, T> map(Function<Node, T> reader) {
            Map<String, T> map = new LinkedHashMap<>();
            members.forEach((key, member) -> map.put(key, reader.apply(member)));
            return map;
        }
    }
}
