package io.margrave.output.warehouse;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An output table across the dates of one output folder.
 *
 * @param columns with {@code valuation_date} first
 * @param dates the published dates that have the table, in order
 */
public record WarehouseTable(
        String name, List<? extends OutputColumn<?, ?>> columns, Location output, List<LocalDate> dates) {

    /** Every table of this release. A date of an earlier one may lack some. */
    public static List<WarehouseTable> allIn(Location output) throws IOException {
        List<WarehouseTable> tables = new ArrayList<>();
        Map<String, List<LocalDate>> dates = new HashMap<>();
        for (LocalDate date : PublishedDay.datesBefore(output, LocalDate.MAX)) {
            PublishedDay.open(output.resolve(date.toString())).manifest().parts().stream()
                    .map(Part::table)
                    .distinct()
                    .forEach(table -> dates.computeIfAbsent(table, unused -> new ArrayList<>())
                            .add(date));
        }
        for (OutputTable<?> table : OutputTables.all()) {
            tables.add(new WarehouseTable(
                    table.name(), table.storedColumns(), output, dates.getOrDefault(table.name(), List.of())));
        }
        return tables;
    }

    OutputColumn<?, ?> dateColumn() {
        return columns.get(0);
    }

    List<? extends OutputColumn<?, ?>> otherColumns() {
        return columns.subList(1, columns.size());
    }

    /** With its scheme, or a cluster would look for a local path on its own file system. */
    String uri() {
        return (output.localPath().isPresent() ? "file://" : "") + output;
    }

    String uri(LocalDate date) {
        return uri() + "/" + date + "/" + name;
    }
}
