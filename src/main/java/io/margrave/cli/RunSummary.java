package io.margrave.cli;

import io.margrave.basics.code.ControlCode;
import io.margrave.batch.run.RunResult;
import io.margrave.control.Finding;
import io.margrave.margin.Status;
import io.margrave.output.publish.Manifest;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.report.day.DayFiles;
import io.margrave.report.day.ExposureSummary;
import io.margrave.report.day.FindingSummary;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** What a run says when it has published: short enough to read at a glance. */
record RunSummary(RunResult published, Duration took) {
    private static final int WARNINGS_SHOWN = 5;
    private static final int CALLS_SHOWN = 15;
    private static final int CALLS_OF_A_CURRENCY = 5;

    void print(PrintWriter out) {
        Manifest manifest = published.manifest();
        ExposureSummary groups = published.groups();
        printFindings(out, published.findings());
        out.println();
        Terminal.printColumns(out, "", "LRL", counts(manifest));
        if (groups != null) {
            printCalls(out, groups);
        }
        printWarnings(out, manifest.provenance().warnings());
        out.println();
        String where = Terminal.path(published.folder()) + " (revision " + manifest.revision() + ")";
        long tenths = took.toMillis() / 100;
        out.println(
                groups == null
                        ? "Already published from the same inputs: " + where + ". Nothing was changed."
                        : "Published " + where + " in " + tenths / 10 + "." + tenths % 10 + " s.");
        if (manifest.otherFiles().stream().anyMatch(file -> file.path().equals(DayFiles.REPORT))) {
            out.println("The report is " + Terminal.path(published.folder().resolve(DayFiles.REPORT)));
        }
    }

    private List<List<String>> counts(Manifest manifest) {
        long rejects = published.rejects();
        return List.of(
                List.of("Trades", Terminal.number(manifest.rows(ValuationsTable.TABLE)), ""),
                List.of(
                        "Rejects",
                        Terminal.number(rejects),
                        rejects == 0 ? "" : "their groups are HELD; the rejects table has each cause and remedy"),
                List.of("Groups", Terminal.number(manifest.rows(ExposuresTable.TABLE)), statuses()),
                List.of("Instructions", Terminal.number(manifest.rows(InstructionsTable.TABLE)), ""));
    }

    private String statuses() {
        StringJoiner statuses = new StringJoiner(", ");
        ExposureSummary groups = published.groups();
        for (Status status : Status.values()) {
            if (groups != null && groups.count(status) > 0) {
                statuses.add(Terminal.number(groups.count(status)) + " " + status);
            }
        }
        return statuses.toString();
    }

    private static void printFindings(PrintWriter out, FindingSummary findings) {
        if (findings.waitingCount() == 0) {
            return;
        }
        out.println();
        out.println(Terminal.count(findings.waitingCount(), "finding")
                + (findings.needsReview()
                        ? " to review. Their groups have no instruction until you mend or approve each, and add --rerun."
                        : " to look at. No call is held, since the job does not say 'controls: hold'."));
        Set<ControlCode> shown = new HashSet<>();
        int lines = 0;
        for (Finding finding : findings.waiting()) {
            if (shown.add(finding.code()) || lines < WARNINGS_SHOWN) {
                lines++;
                out.println("  " + Terminal.finding(finding));
            }
        }
        if (lines < findings.waitingCount()) {
            out.println("  and " + Terminal.number(findings.waitingCount() - lines) + " more in the exceptions table");
        }
    }

    private static void printCalls(PrintWriter out, ExposureSummary groups) {
        List<List<String>> rows = groups.byCurrency().stream()
                .flatMap(ofCurrency -> ofCurrency.largestCalls().stream().limit(CALLS_OF_A_CURRENCY))
                .limit(CALLS_SHOWN)
                .map(line -> List.of(
                        line.call().signum() > 0 ? "we receive" : "we deliver",
                        line.currency().code(),
                        Terminal.number(line.call().abs().toDecimal()),
                        "by " + line.dueDate(),
                        line.name().key().agreementId(),
                        line.name().key().groupId(),
                        line.name().counterparty()))
                .toList();
        if (!rows.isEmpty()) {
            out.println();
            out.println("Largest calls");
            Terminal.printColumns(out, "  ", "LLRLLLL", rows);
        }
    }

    private static void printWarnings(PrintWriter out, List<String> warnings) {
        if (!warnings.isEmpty()) {
            out.println();
            out.println("Warnings");
        }
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> out.println("  " + Terminal.plain(warning)));
        if (warnings.size() > WARNINGS_SHOWN) {
            out.println("  and " + (warnings.size() - WARNINGS_SHOWN) + " more in manifest.json");
        }
    }
}
