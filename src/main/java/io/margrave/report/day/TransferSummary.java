package io.margrave.report.day;

import io.margrave.basics.Party;
import io.margrave.margin.Instruction;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.InstructionsTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The {@code instructions} table, boiled down to the first few and what all of them move.
 *
 * @param totals by due date and asset, and at most as many as a list shows; {@code totalCount} counts them all
 */
public record TransferSummary(List<Instruction> first, List<AssetDue> totals, int totalCount) {
    /** All transfers of one asset that are due on one day. */
    public record AssetDue(LocalDate date, String asset, long transfers, BigDecimal toUs, BigDecimal toThem) {
        private static AssetDue of(Instruction instruction) {
            boolean ours = instruction.provider() == Party.US;
            return new AssetDue(
                    instruction.dueDate(),
                    instruction.asset(),
                    1,
                    ours ? BigDecimal.ZERO : instruction.quantity(),
                    ours ? instruction.quantity() : BigDecimal.ZERO);
        }

        private AssetDue plus(AssetDue other) {
            return new AssetDue(
                    date, asset, transfers + other.transfers, toUs.add(other.toUs), toThem.add(other.toThem));
        }
    }

    /** Empty for a run that is too large for the CSV. */
    static TransferSummary of(PublishedDay day, DayFiles files) throws IOException {
        List<Instruction> first = new ArrayList<>();
        Map<String, AssetDue> totals = new TreeMap<>();
        if (files.hasInstructionsCsv()) {
            day.read(InstructionsTable.TABLE, InstructionsTable.TABLE.columns(), row -> {
                Instruction instruction = InstructionsTable.from(row);
                totals.merge(instruction.dueDate() + instruction.asset(), AssetDue.of(instruction), AssetDue::plus);
                if (first.size() < Report.ROWS_SHOWN) {
                    first.add(instruction);
                }
            });
        }
        first.sort(Comparator.comparing(Instruction::dueDate));
        return new TransferSummary(
                first,
                new ArrayList<>(totals.values()).subList(0, Math.min(Report.ROWS_SHOWN, totals.size())),
                totals.size());
    }
}
