package io.margrave.cli;

import io.margrave.batch.Published;
import io.margrave.batch.checkpoint.Calls;
import io.margrave.batch.checkpoint.Calls.Call;
import io.margrave.margin.Status;
import io.margrave.output.Exposures;
import io.margrave.output.Instructions;
import io.margrave.output.Manifest;
import io.margrave.output.Valuations;
import io.margrave.report.day.DayFiles;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a run says when it has published: short enough to read at a glance. */
record RunSummary(Published published, Duration took) {
    private static final int WARNINGS_SHOWN = 5;
    private static final int CALLS_SHOWN = 15;

    void print(PrintWriter out) {
        Manifest manifest = published.manifest();
        Calls calls = published.calls();
        out.println();
        Text.printColumns(out, "", "LRL", counts(manifest));
        if (calls != null) {
            printCalls(out, calls.largest());
        }
        printWarnings(out, manifest.provenance().warnings());
        out.println();
        String where = Text.path(published.folder()) + " (revision " + manifest.revision() + ")";
        long tenths = took.toMillis() / 100;
        out.println(
                calls == null
                        ? "Already published from the same inputs: " + where + ". Nothing was changed."
                        : "Published " + where + " in " + tenths / 10 + "." + tenths % 10 + " s.");
        if (manifest.otherFiles().stream().anyMatch(file -> file.path().equals(DayFiles.REPORT))) {
            out.println("The report is " + Text.path(published.folder().resolve(DayFiles.REPORT)));
        }
    }

    private List<List<String>> counts(Manifest manifest) {
        long rejects = published.rejects();
        return List.of(
                List.of("Trades", Text.number(manifest.rows(Valuations.TABLE)), ""),
                List.of(
                        "Rejects",
                        Text.number(rejects),
                        rejects == 0 ? "" : "their groups are HELD; the rejects table has each cause and remedy"),
                List.of("Groups", Text.number(manifest.rows(Exposures.TABLE)), statuses()),
                List.of("Instructions", Text.number(manifest.rows(Instructions.TABLE)), ""));
    }

    private String statuses() {
        StringJoiner statuses = new StringJoiner(", ");
        Calls calls = published.calls();
        for (Status status : Status.values()) {
            if (calls != null && calls.groups(status) > 0) {
                statuses.add(Text.number(calls.groups(status)) + " " + status);
            }
        }
        return statuses.toString();
    }

    private static void printCalls(PrintWriter out, List<Call> calls) {
        List<List<String>> rows = new ArrayList<>();
        for (Call call : calls.subList(0, Math.min(CALLS_SHOWN, calls.size()))) {
            rows.add(List.of(
                    call.amount().signum() > 0 ? "we receive" : "we deliver",
                    call.amount().currency().code(),
                    Text.number(call.amount().abs().toDecimal()),
                    "by " + call.dueDate(),
                    call.group().agreementId(),
                    call.group().groupId(),
                    call.counterparty()));
        }
        if (!rows.isEmpty()) {
            out.println();
            out.println("Largest calls");
            Text.printColumns(out, "  ", "LLRLLLL", rows);
        }
    }

    private static void printWarnings(PrintWriter out, List<String> warnings) {
        if (!warnings.isEmpty()) {
            out.println();
            out.println("Warnings");
        }
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> out.println("  " + Text.plain(warning)));
        if (warnings.size() > WARNINGS_SHOWN) {
            out.println("  and " + (warnings.size() - WARNINGS_SHOWN) + " more in manifest.json");
        }
    }
}
