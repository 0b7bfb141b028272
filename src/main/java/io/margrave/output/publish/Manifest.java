package io.margrave.output.publish;

import io.margrave.output.StoredFile;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * What a published date holds and what it was made from: its {@code manifest.json}.
 *
 * @param revision 1, and one more for each rerun
 * @param otherFiles all but the tables' parts and the manifest itself
 */
public record Manifest(
        LocalDate valuationDate,
        int revision,
        String programVersion,
        Instant publishedAt,
        Provenance provenance,
        List<Part> parts,
        List<StoredFile> otherFiles) {

    public static final String FILE = "manifest.json";
    /** Of the manifest and of the tables. A new key or column does not raise it. */
    static final int SCHEMA_VERSION = 1;

    public List<Part> parts(OutputTable<?> table) {
        return parts.stream().filter(part -> part.belongsTo(table)).toList();
    }

    /** False for a table that the release which published the date did not have. An empty table has an empty part. */
    public boolean has(OutputTable<?> table) {
        return parts.stream().anyMatch(part -> part.belongsTo(table));
    }

    public long rows(OutputTable<?> table) {
        return parts(table).stream().mapToLong(Part::rows).sum();
    }

    public BigDecimal total(OutputTable<?> table) {
        return parts(table).stream().map(Part::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
