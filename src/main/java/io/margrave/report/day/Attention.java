package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.collateral.Dispute;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CancellationsTable;
import io.margrave.output.table.DisputesTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What needs a person, apart from the groups that {@link ExposureSummary} lists.
 *
 * @param disputes the oldest
 * @param cancellations the first few
 */
public record Attention(
        FindingSummary findings, List<RejectKind> rejects, List<Dispute> disputes, List<Instruction> cancellations) {
    /** One line of the page's first card, which leads to the section of that id. */
    public record Count(String section, long number, String one, String many, boolean urgent) {
        public String words() {
            return number == 1 ? one : many;
        }
    }

    static Attention of(PublishedDay day) throws IOException {
        List<Instruction> cancellations = new ArrayList<>();
        day.read(CancellationsTable.TABLE, CancellationsTable.TABLE.columns(), row -> {
            if (cancellations.size() < Report.ROWS_SHOWN) {
                cancellations.add(cancelled(row));
            }
        });
        List<Dispute> disputes = day.rows(DisputesTable.TABLE, DisputesTable::from);
        disputes.sort(Comparator.comparingLong(Dispute::businessDays).reversed());
        return new Attention(
                FindingSummary.of(day),
                RejectKind.of(day),
                List.copyOf(disputes.subList(0, Math.min(Report.ROWS_SHOWN, disputes.size()))),
                cancellations);
    }

    private static Instruction cancelled(StoredRow<Instruction> row) {
        return new Instruction(
                row.get(CancellationsTable.INSTRUCTION_ID),
                new GroupKey(row.get(CancellationsTable.AGREEMENT_ID), row.get(CancellationsTable.GROUP_ID)),
                Party.valueOf(row.get(CancellationsTable.PROVIDER)),
                Party.valueOf(row.get(CancellationsTable.HOLDER)),
                Instruction.Action.valueOf(row.get(CancellationsTable.ACTION)),
                Instruction.Reason.valueOf(row.get(CancellationsTable.REASON)),
                row.get(CancellationsTable.ASSET),
                row.get(CancellationsTable.QUANTITY),
                row.money(CancellationsTable.MARGIN_VALUE, Currency.of(row.get(CancellationsTable.BASE_CURRENCY))),
                row.get(CancellationsTable.DUE_DATE),
                null);
    }
}
