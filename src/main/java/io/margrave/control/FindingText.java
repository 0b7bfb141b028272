package io.margrave.control;

import io.margrave.basics.Money;
import io.margrave.margin.GroupResult;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Completes what a control saw with what that does to the call, and how to accept it. */
public final class FindingText {
    private static final String EFFECT = " The group";

    private FindingText() {}

    static String inFull(Finding finding, @Nullable GroupResult result, boolean held, LocalDate date) {
        // A finding that is carried over a HELD day still has the ending of the day before.
        int ending = finding.message().lastIndexOf(EFFECT);
        String seen = ending < 0 ? finding.message() : finding.message().substring(0, ending);
        return seen
                + EFFECT
                + effect(result, held)
                + (finding.isApproved() ? "" : " To accept this: " + command(finding, date));
    }

    private static String effect(@Nullable GroupResult result, boolean held) {
        Money call = result == null ? null : result.exposure().callAmount();
        if (call == null || call.isZero()) {
            return result != null && call == null ? " is HELD." : " has no call on these figures.";
        }
        return "'s call, that we " + (call.signum() > 0 ? "receive " : "deliver ") + Finding.shown(call.abs())
                + (held ? ", is held." : ", stands.");
    }

    public static String command(Finding finding, LocalDate date) {
        return "margrave record approval JOB --date " + date + " --agreement "
                + quoted(finding.group().agreementId()) + " --group "
                + quoted(finding.group().groupId()) + " --code " + finding.code()
                + (finding.tradeId() == null ? "" : " --trade " + quoted(finding.tradeId())) + " --by NAME";
    }

    /** For a shell, where a user's id must stay one word. */
    private static String quoted(String id) {
        return id.matches("\\w[\\w./-]*") ? id : "'" + id.replace("'", "'\\''") + "'";
    }
}
