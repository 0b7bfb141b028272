package io.margrave.cli;

import io.margrave.report.format.Grid;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Sets out tables in the terminal. An equals sign in the margin marks a total. */
final class GridPrinter {
    private GridPrinter() {}

    static void print(PrintWriter out, List<Grid> grids) {
        for (Grid grid : grids) {
            out.println();
            out.println(Terminal.plain(grid.title()));
            List<List<String>> lines = new ArrayList<>();
            if (!grid.headings().isEmpty()) {
                lines.add(withMargin(" ", grid.headings()));
            }
            grid.rows().forEach(row -> lines.add(withMargin(row.total() ? "=" : " ", row.cells())));
            Terminal.printColumns(out, "", "L" + grid.alignment(), lines);
            grid.notes().forEach(note -> out.println("   " + Terminal.plain(note)));
        }
    }

    private static List<String> withMargin(String mark, List<String> cells) {
        List<String> line = new ArrayList<>(List.of(mark));
        line.addAll(cells);
        return line;
    }
}
