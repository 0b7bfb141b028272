package io.margrave.input.control;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.ControlCode;
import io.margrave.control.ControlTerms;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Column;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.input.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Loads a job's {@link ControlTerms}. A bad row stops the run, since it might be the one that releases a call. */
public final class ControlLoader {
    private static final Column DATE = Column.of("date");
    private static final Column AGREEMENT_ID = Column.of("agreement_id");
    private static final Column CODE = Column.of("code");
    private static final Column APPROVED_BY = Column.of("approved_by");
    private static final Column GROUP = Column.of("group");
    private static final Column TRADE_ID = Column.of("trade_id");
    private static final Column REASON = Column.of("reason");

    public static final Schema APPROVALS = Schema.of(InputKind.APPROVALS.key())
            .required(DATE, AGREEMENT_ID, CODE, APPROVED_BY)
            .optional(GROUP, TRADE_ID, REASON);
    public static final Schema TERMINATIONS =
            Schema.of(InputKind.TERMINATIONS.key()).required(TRADE_ID, DATE);

    private ControlLoader() {}

    public static ControlTerms load(JobFile job, Problems problems, Warnings warnings) {
        Map<String, List<ControlTerms.Approval>> approvals = new HashMap<>();
        Table.read(job.files(InputKind.APPROVALS), APPROVALS, problems, warnings, row -> approvals
                .computeIfAbsent(row.text(AGREEMENT_ID), unused -> new ArrayList<>())
                .add(new ControlTerms.Approval(
                        row.date(DATE),
                        row.keyword(CODE, ControlCode.class),
                        row.text(APPROVED_BY),
                        row.optional(GROUP, Row::text),
                        row.optional(TRADE_ID, Row::text))));
        Map<String, LocalDate> terminations = new HashMap<>();
        Table.read(
                job.files(InputKind.TERMINATIONS),
                TERMINATIONS,
                problems,
                warnings,
                row -> terminations.merge(
                        row.text(TRADE_ID), row.date(DATE), (one, other) -> one.isBefore(other) ? one : other));
        return new ControlTerms(
                job.valuationDate(),
                job.get(JobKeys.CONTROLS),
                Objects.requireNonNullElse(job.find(JobKeys.CONTROL_LIMITS), Map.of()),
                approvals,
                terminations);
    }
}
