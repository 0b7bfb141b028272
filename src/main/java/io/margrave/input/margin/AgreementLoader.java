package io.margrave.input.margin;

import static io.margrave.input.margin.MarginTables.AGREEMENT_ID;
import static io.margrave.input.margin.MarginTables.GROUP;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Grouping;
import io.margrave.margin.MarginBook;
import io.margrave.market.Market;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Loads what was agreed. A fault in it makes the input unusable, since it could be anywhere in the result. */
final class AgreementLoader {
    private final MarginFiles files;
    private final Market market;
    private final Warnings warnings;
    private final AgreementRows rows;

    /** With those whose row has a fault, which is not to be reported again for each row that names them. */
    private final Set<String> declared = new HashSet<>();

    AgreementLoader(MarginFiles files, Market market, Warnings warnings) {
        this.files = files;
        this.market = market;
        this.warnings = warnings;
        this.rows = new AgreementRows(market, warnings);
    }

    Agreements agreements() {
        Map<String, EligibilityRows> eligibility = new HashMap<>();
        EligibilityRows none = new EligibilityRows();
        Map<String, Row> firstMentions = new LinkedHashMap<>();
        files.read(InputKind.ELIGIBILITY, row -> {
            String id = row.text(AGREEMENT_ID);
            firstMentions.putIfAbsent(id, row);
            eligibility.computeIfAbsent(id, unused -> new EligibilityRows()).add(row, rows.interestTerms(row), market);
        });
        List<Agreement> agreements = new ArrayList<>();
        files.read(InputKind.AGREEMENTS, row -> {
            String id = row.text(AGREEMENT_ID);
            if (!declared.add(id)) {
                throw row.refusal(AGREEMENT_ID, MarginCode.DUPLICATE_AGREEMENT, "is listed twice. Keep one row.");
            }
            agreements.add(checked(rows.agreement(row, eligibility.getOrDefault(id, none))));
        });
        firstMentions.forEach((id, row) -> {
            if (!declared.contains(id)) {
                files.problems().add(row.problem(AgreementFinder.unknown(row)));
            }
        });
        return new Agreements(agreements);
    }

    private Agreement checked(Agreement agreement) {
        Grouping grouping = agreement.grouping();
        if (agreement.callTerms().hasIndependentAmounts()
                && (grouping == Grouping.PER_TRADE || grouping == Grouping.CUSTOM)) {
            warnings.add(
                    MarginCode.INDEPENDENT_AMOUNT_UNUSED,
                    "The Independent Amounts of agreement " + agreement.id() + " apply only to a group named ALL or"
                            + " DERIVATIVES. Under " + grouping + ", give each group's in the groups table.");
        }
        return agreement;
    }

    void addGroupTerms(Agreements agreements, MarginBook.Builder book) {
        Set<GroupKey> seen = new HashSet<>();
        files.read(InputKind.GROUPS, row -> {
            String id = row.text(AGREEMENT_ID);
            if (!declared.contains(id)) {
                throw AgreementFinder.unknown(row);
            }
            Agreement agreement = agreements.find(id);
            if (agreement != null) {
                GroupKey key = MarginCells.group(row, agreement);
                if (!seen.add(key)) {
                    throw row.refusal(
                            GROUP, FileCode.DUPLICATE_ROW, "is listed twice for this agreement. Keep one row.");
                }
                book.callTerms(
                        key, AgreementRows.callTerms(row, agreement.callTermsOf(key.groupId()), agreement.callRule()));
            }
        });
    }
}
