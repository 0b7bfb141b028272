package io.margrave.output.parquet;

import io.margrave.output.DamagedOutput;
import io.margrave.output.StoredFile;
import io.margrave.storage.Location;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;

/**
 * A closed and synced Parquet file.
 *
 * @param total the sum of the table's control column, whatever the currencies; zero for a table without one
 */
public record Part(String table, StoredFile file, long rows, BigDecimal total) {

    public boolean belongsTo(OutputTable<?> definition) {
        return table.equals(definition.name());
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(table);
        out.writeUTF(file.path());
        out.writeLong(file.bytes());
        out.writeUTF(file.sha256());
        out.writeLong(rows);
        out.writeUTF(total.toPlainString());
    }

    public static Part readFrom(DataInput in) throws IOException {
        return new Part(
                in.readUTF(),
                new StoredFile(in.readUTF(), in.readLong(), in.readUTF()),
                in.readLong(),
                new BigDecimal(in.readUTF()));
    }

    /** Holds the file to this record: its hash, and the rows and control total that it really yields. */
    public void checkIn(Location day, OutputTable<?> definition) throws IOException {
        file.requireIntactIn(day);
        Location location = day.resolve(file.path());
        try (PartReader reader = new PartReader(location)) {
            BigDecimal found = reader.total(definition);
            if (reader.rows() != rows || found.compareTo(total) != 0) {
                throw new DamagedOutput(
                        location,
                        "holds " + reader.rows() + " rows that sum to " + found + ", but " + rows + " rows that sum to "
                                + total + " are on record");
            }
        }
    }
}
