package io.margrave.report.day;

import io.margrave.output.publish.Manifest;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.ValuationsTable;

/** The files that lie beside a date's tables. A very large run leaves out those that would slow it down. */
public record DayFiles(boolean hasNotices, boolean hasInstructionsCsv) {
    public static final String REPORT = "report.html";
    public static final String METRICS = "metrics.prom";
    public static final String INSTRUCTIONS_CSV = "instructions.csv";
    public static final String NOTICES = "notices/";
    public static final String REQUESTS = "margin-call-requests/";

    public static final int MOST_TRADES_FOR_NOTICES = 100_000;
    public static final int MOST_GROUPS_FOR_NOTICES = 1_000;
    public static final int MOST_INSTRUCTIONS_FOR_CSV = 100_000;

    public static DayFiles of(Manifest manifest) {
        return new DayFiles(
                manifest.rows(ValuationsTable.TABLE) <= MOST_TRADES_FOR_NOTICES
                        && manifest.rows(ExposuresTable.TABLE) <= MOST_GROUPS_FOR_NOTICES,
                manifest.rows(InstructionsTable.TABLE) <= MOST_INSTRUCTIONS_FOR_CSV);
    }
}
