package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.AGREEMENT_ID;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.input.table.Row;
import io.margrave.input.table.cell.Words;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.Hold;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the agreement that a row names, or else those to which the row may belong. Threads may share it. */
final class AgreementFinder {
    private static final int NAMED_IN_A_WARNING = 5;

    private final Agreements agreements;
    private final Warnings warnings;
    /** Gives the id back if no agreement has it. */
    private final Function<String, Object> byId;

    private @Nullable NearIds nearIds;

    AgreementFinder(Agreements agreements, Warnings warnings) {
        this.agreements = agreements;
        this.warnings = warnings;
        this.byId = id -> Objects.requireNonNullElse(agreements.find(id), id);
    }

    Agreement agreementOf(Row row) {
        if (row.parsed(AGREEMENT_ID, byId) instanceof Agreement agreement) {
            return agreement;
        }
        throw unknown(row);
    }

    static Refusal unknown(Row row) {
        return row.refusal(
                AGREEMENT_ID, MarginCode.UNKNOWN_AGREEMENT, "is not in agreements. Add it there, or mend the id.");
    }

    /**
     * [reading] A rejected row whose agreement is blank or unreadable holds every group. One that names an unknown
     * agreement holds those a typing slip away. Within a known agreement, the function decides.
     */
    Hold holdOf(Row row, Function<Agreement, Hold> within) {
        String id = row.peek(AGREEMENT_ID);
        if (id == null) {
            return Hold.EVERY_GROUP;
        }
        Agreement agreement = agreements.find(id);
        if (agreement != null) {
            return within.apply(agreement);
        }
        // The cells of a broken row may have shifted, so only an exact id is evidence.
        return row.isBroken() ? Hold.EVERY_GROUP : Hold.ofAgreements(slipsFrom(id));
    }

    private List<String> slipsFrom(String id) {
        List<String> near = nearIds().of(id);
        if (!near.isEmpty()) {
            warnings.add(
                    MarginCode.AGREEMENT_MISTYPED,
                    "Rejected rows name the unknown agreement " + Words.quoted(id) + ". It may be a slip for "
                            + String.join(", ", near.subList(0, Math.min(near.size(), NAMED_IN_A_WARNING)))
                            + (near.size() > NAMED_IN_A_WARNING ? " or others" : "") + ", whose groups are held.");
        }
        return near;
    }

    private synchronized NearIds nearIds() {
        if (nearIds == null) {
            nearIds = new NearIds(agreements.all().stream().map(Agreement::id).toList());
        }
        return nearIds;
    }
}
