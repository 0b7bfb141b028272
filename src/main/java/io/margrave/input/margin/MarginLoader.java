package io.margrave.input.margin;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Hold;
import io.margrave.margin.Holding;
import io.margrave.margin.MarginBook;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Loads a job's {@link MarginBook}. A fault in what was agreed, or in a file as a whole, is a problem that stops the
 * run. A bad row of any other table is rejected, and holds its group.
 */
public final class MarginLoader {
    private final MarginFiles files;
    private final AgreementFinder finder;
    private final MarginBook.Builder book;

    private MarginLoader(MarginFiles files, AgreementFinder finder, MarginBook.Builder book) {
        this.files = files;
        this.finder = finder;
        this.book = book;
    }

    /** The book is not to be used if this added to {@code problems}. */
    public static MarginBook load(JobFile job, Market market, Problems problems, Warnings warnings) {
        MarginFiles files = new MarginFiles(job, problems, warnings);
        AgreementLoader agreed = new AgreementLoader(files, market, warnings);
        Agreements agreements = agreed.agreements();
        MarginBook.Builder book = MarginBook.builder(agreements, job.get(JobKeys.NOTICE_TIME));
        agreed.addGroupTerms(agreements, book);

        MarginLoader loader = new MarginLoader(files, new AgreementFinder(agreements, warnings), book);
        PositionRows rows = new PositionRows(market, book);
        boolean ledger = job.find(JobKeys.LEDGER_FROM) != null;
        if (ledger) {
            loader.read(InputKind.CUSTODY, rows::addCustody);
            if (!rows.custodyIsCurrent && !job.files(InputKind.CUSTODY).isEmpty()) {
                warnings.add(
                        MarginCode.CUSTODY_NOT_CHECKED,
                        "The custodian's statement has no row dated " + market.date()
                                + ", so the ledger is not checked against it.");
            }
        } else {
            loader.read(InputKind.COLLATERAL, rows::addHolding);
            job.files(InputKind.CUSTODY).stream()
                    .limit(1)
                    .forEach(
                            file -> problems.add(
                                    Problem.inFile(
                                            file.name(),
                                            MarginCode.LEDGER_NEEDED,
                                            "The custodian's statement is checked against the ledger. Add 'ledger-from' to the job, or remove this input.")));
        }
        loader.read(InputKind.THEIR_CALLS, rows::addTheirCall);
        loader.read(InputKind.SUBSTITUTIONS, rows::addSubstitution);
        loader.read(InputKind.PENDING, rows::addPending);
        loader.read(InputKind.SETTLEMENTS, new SettlementRows(market, book, ledger, warnings)::addSettlement);
        loader.read(InputKind.AMOUNTS_DUE, rows::addAmountDue);
        loader.read(InputKind.THEIR_EXPOSURES, rows::addTheirExposure);
        if (!job.get(JobKeys.CARRY_FORWARD) && !job.files(InputKind.SETTLEMENTS).isEmpty()) {
            problems.add(Problem.inFile(
                    job.files(InputKind.SETTLEMENTS).get(0).name(),
                    MarginCode.SETTLEMENTS_UNUSED,
                    "Settlements close calls that are carried forward. Add 'carry-forward: true' to the job, or remove"
                            + " this input."));
        }
        return book.build();
    }

    /** The ledger's opening balance. It is read once only, so a bad row is a problem that stops the run. */
    public static Map<GroupKey, List<Holding>> opening(
            JobFile job, Market market, Agreements agreements, Problems problems, Warnings warnings) {
        LocalDate date = job.get(JobKeys.LEDGER_FROM);
        AgreementFinder finder = new AgreementFinder(agreements, warnings);
        Map<GroupKey, List<Holding>> opening = new TreeMap<>();
        new MarginFiles(job, problems, warnings).read(InputKind.COLLATERAL, row -> {
            Agreement agreement = finder.agreementOf(row);
            Holding holding = PositionRows.holding(row, agreement, market, date);
            List<Holding> held =
                    opening.computeIfAbsent(MarginCells.group(row, agreement), unused -> new ArrayList<>());
            if (row.has(MarginTables.RETURNED_ON) && holding.returnedOn() == null) {
                throw row.refusal(
                        MarginTables.RETURNED_ON,
                        FileCode.BAD_DATE,
                        "is after ledger-from. Clear it, and record the return in settlements.");
            }
            if (held.stream()
                    .anyMatch(other -> other.holder() == holding.holder()
                            && other.asset().equals(holding.asset())
                            && other.valuationPercentage().compareTo(holding.valuationPercentage()) != 0)) {
                throw row.refusal(
                        MarginTables.ASSET,
                        FileCode.CONFLICTING_VALUES,
                        "has another valuation_percentage in an earlier row. The ledger keeps one for each holder and asset.");
            }
            if (holding.isOpenOn(date)) {
                held.add(holding);
            }
        });
        return opening;
    }

    private void read(InputKind kind, BiConsumer<Row, Agreement> reader) {
        files.read(kind, row -> {
            try {
                reader.accept(row, finder.agreementOf(row));
            } catch (Refusal refusal) {
                Reject reject = new Reject(row.problem(refusal), null, row.peek(MarginTables.AGREEMENT_ID));
                book.reject(reject, finder.holdOf(row, agreement -> holdWithin(agreement, row, kind)));
            }
        });
    }

    private static Hold holdWithin(Agreement agreement, Row row, InputKind kind) {
        Hold wholeAgreement = Hold.ofAgreements(List.of(agreement.id()));
        String group = row.peek(MarginTables.GROUP);
        // A settlement may leave its group to its instruction's id.
        if (row.isBroken() || (group == null && kind == InputKind.SETTLEMENTS)) {
            return wholeAgreement;
        }
        try {
            return Hold.of(agreement.groupNamed(group));
        } catch (Refusal unclear) {
            return wholeAgreement;
        }
    }
}
