package io.margrave.output.publish;

import io.margrave.output.StoredFile;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.table.OutputTables;
import java.io.ByteArrayOutputStream;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** A manifest as JSON. Totals are strings, since many readers turn a JSON number into a float. */
final class ManifestWriter {
    private final JsonGenerator json;

    private ManifestWriter(JsonGenerator json) {
        this.json = json;
    }

    static byte[] toJson(Manifest manifest) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(new Indented(), out)) {
            new ManifestWriter(json).write(manifest);
            json.writeRaw('\n');
        }
        return out.toByteArray();
    }

    private void write(Manifest manifest) {
        Provenance provenance = manifest.provenance();
        json.writeStartObject()
                .writeNumberProperty("schema_version", Manifest.SCHEMA_VERSION)
                .writeStringProperty("job", provenance.job())
                .writeStringProperty("valuation_date", manifest.valuationDate().toString())
                .writeNumberProperty("revision", manifest.revision())
                .writeStringProperty("program_version", manifest.programVersion())
                .writeStringProperty("published_at", manifest.publishedAt().toString());
        json.writeObjectPropertyStart("settings");
        provenance.settings().forEach(json::writeStringProperty);
        json.writeEndObject().writeObjectPropertyStart("counts");
        provenance.counts().forEach(json::writeNumberProperty);
        json.writeEndObject().writeArrayPropertyStart("warnings");
        provenance.warnings().forEach(json::writeString);
        json.writeEndArray();
        writeFiles("inputs", provenance.inputs());
        json.writeObjectPropertyStart("tables");
        OutputTables.all().forEach(table -> writeTable(manifest, table));
        json.writeEndObject();
        writeFiles("other_files", manifest.otherFiles());
        json.writeEndObject();
    }

    private void writeTable(Manifest manifest, OutputTable<?> table) {
        json.writeObjectPropertyStart(table.name()).writeNumberProperty("rows", manifest.rows(table));
        if (table.control() != null) {
            json.writeStringProperty("control_column", table.control().name())
                    .writeStringProperty("control_total", manifest.total(table).toPlainString());
        }
        json.writeArrayPropertyStart("files");
        for (Part part : manifest.parts(table)) {
            startFile(part.file()).writeNumberProperty("rows", part.rows());
            if (table.control() != null) {
                json.writeStringProperty("control_total", part.total().toPlainString());
            }
            json.writeEndObject();
        }
        json.writeEndArray().writeEndObject();
    }

    private void writeFiles(String key, List<StoredFile> files) {
        json.writeArrayPropertyStart(key);
        files.forEach(file -> startFile(file).writeEndObject());
        json.writeEndArray();
    }

    private JsonGenerator startFile(StoredFile file) {
        return json.writeStartObject()
                .writeStringProperty("path", file.path())
                .writeNumberProperty("bytes", file.bytes())
                .writeStringProperty("sha256", file.sha256());
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter);
        }
    }
}
