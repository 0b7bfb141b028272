package io.margrave.report.day;

import io.margrave.control.Finding;
import io.margrave.control.FindingText;
import io.margrave.input.job.JobFile;

/** A finding's message, parted into what it says and the command that accepts it. */
public record Acceptance(String text, String command) {
    /** The command is built again, not cut from the message, in which a user's id could pose as one. */
    static Acceptance of(Finding finding, JobFile job) {
        String command = FindingText.command(finding, job.valuationDate());
        String ending = " To accept this: " + command;
        String message = finding.message();
        String path = job.path().toString();
        return new Acceptance(
                message.endsWith(ending) ? message.substring(0, message.length() - ending.length()) : message,
                path.matches("[\\w./][\\w./-]*") ? command.replaceFirst(" JOB ", " " + path + " ") : command);
    }
}
