package io.margrave.report.day;

import io.margrave.output.Exposures;
import io.margrave.output.Instructions;
import io.margrave.output.Manifest;
import io.margrave.output.Valuations;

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
                manifest.rows(Valuations.TABLE) <= MOST_TRADES_FOR_NOTICES
                        && manifest.rows(Exposures.TABLE) <= MOST_GROUPS_FOR_NOTICES,
                manifest.rows(Instructions.TABLE) <= MOST_INSTRUCTIONS_FOR_CSV);
    }
}
