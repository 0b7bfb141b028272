package io.margrave.control;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.code.ControlCode;
import io.margrave.collateral.Carryover;
import io.margrave.margin.Exposure;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Instruction;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Quantity;
import io.margrave.margin.Settlement;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.margin.ValuationAgent;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for slips in a group's margin, and in what the other party says or has failed to do. */
record MarginChecks(
        ControlTerms terms,
        MarginKeeping keeping,
        Carryover carryover,
        @Nullable LocalDate previousDate,
        Map<String, List<PendingCall>> overdueFromThem) {
    private static final String BASE_CURRENCY = "BASE ";

    void check(
            GroupKey key,
            GroupResult result,
            Yesterday.@Nullable Group before,
            List<Finding> earlier,
            List<Finding> found) {
        boolean compared = previousDate != null;
        Statement statement = result.statement();
        Optional<List<Quantity>> inCustody = carryover.book().custody(key);
        List<Quantity> held = carryover.book().holdings(key);
        HoldingChecks holdings = new HoldingChecks(terms, result, held, before, earlier);
        boolean hasFigures = statement != null
                && (before == null ? !held.isEmpty() : before.exposure().figures() != null);
        if (inCustody.isPresent()) {
            holdings.againstCustody(inCustody.get(), found);
        } else if (compared && keeping == MarginKeeping.LEDGER) {
            holdings.withoutCustody(carryover.settledSince(key), found);
        } else if (compared
                && keeping == MarginKeeping.CALLS_CARRIED
                && !carryover.isSettledByValue(key)
                && !holdings.hasBreakInValue()) {
            holdings.againstSettlements(carryover.settledSince(key), found);
        } else if (compared && statement != null && hasFigures) {
            Figures figures = statement.netExposure().figures();
            if (keeping == MarginKeeping.BY_HAND) {
                holdings.againstCalls(figures, found);
            } else {
                holdings.againstValueSettled(figures, mayHaveEndedACall(key), found);
            }
        }
        checkBaseCurrency(result.exposure(), before, earlier, found);
        if (statement != null) {
            checkTheirFigure(key, statement, found);
            checkOverdue(key, result, found);
            checkOwnOverdue(key, result, statement, found);
        }
    }

    private boolean mayHaveEndedACall(GroupKey key) {
        return carryover.book().settlements().stream()
                .anyMatch(row -> row.agreementId().equals(key.agreementId())
                        && row.date().isAfter(Objects.requireNonNull(previousDate))
                        && !row.date().isAfter(terms.date())
                        && (row.outcome() == Settlement.Outcome.CANCELLED
                                || row.outcome() == Settlement.Outcome.DISPUTED));
    }

    /** Every amount of the agreement would be read in the new one. */
    private void checkBaseCurrency(
            Exposure today, Yesterday.@Nullable Group before, List<Finding> earlier, List<Finding> found) {
        Finding lasting = earlier.stream()
                .filter(old -> Objects.toString(old.subject(), "").startsWith(BASE_CURRENCY))
                .findFirst()
                .orElse(null);
        String was = lasting != null
                ? lasting.subject()
                : before != null ? BASE_CURRENCY + before.exposure().baseCurrency() : null;
        if (was != null && !was.equals(BASE_CURRENCY + today.baseCurrency())) {
            found.add(terms.raise(
                            today.key(),
                            ControlCode.TERMS_CHANGED,
                            "The agreement's Base Currency is " + today.baseCurrency() + ", and was "
                                    + Levels.nameIn(was) + ".")
                    .about(was)
                    .since(lasting != null ? lasting.since() : terms.date()));
        }
    }

    /** Under ISDA terms a transfer of ours that was made, but not recorded, would be instructed again. */
    private void checkOwnOverdue(GroupKey key, GroupResult result, Statement statement, List<Finding> found) {
        Predicate<Instruction> ours = leg -> leg.provider() == Party.US && leg.movesMargin() && leg.countsTowardsCall();
        if (!statement.agreement().callRule().countsOverdueTransfers()
                && result.instructions().stream().anyMatch(ours)) {
            statement.open().stream()
                    .filter(ours.and(leg -> leg.dueDate().isBefore(terms.date())))
                    .findFirst()
                    .ifPresent(
                            late -> found.add(
                                    terms.raise(
                                            key,
                                            ControlCode.CALL_REPEATED,
                                            "Our instruction " + late.id() + " was due on " + late.dueDate()
                                                    + " and no longer counts, so we would transfer again. Record it as MET or CANCELLED.")));
        }
    }

    private void checkOverdue(GroupKey key, GroupResult result, List<Finding> found) {
        List<PendingCall> overdue = overdueFromThem.getOrDefault(key.agreementId(), List.of());
        if (!overdue.isEmpty()
                && result.instructions().stream()
                        .anyMatch(leg -> leg.provider() == Party.US && leg.reason() == Instruction.Reason.CALL)) {
            Money amount = overdue.stream()
                    .map(PendingCall::amount)
                    .reduce(Money::plus)
                    .orElseThrow();
            LocalDate due = overdue.stream()
                    .flatMap(call -> Stream.ofNullable(call.dueDate()))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            found.add(terms.raise(
                            key,
                            ControlCode.THEY_ARE_OVERDUE,
                            "We are to transfer margin, but " + Finding.shown(amount)
                                    + " has been due from them under this agreement since " + due
                                    + ". If it has come, record that.")
                    .from(Double.NaN, amount.toDouble()));
        }
    }

    /** Their figure plays no part where we alone are Valuation Agent (MA 1(2)). */
    private void checkTheirFigure(GroupKey key, Statement statement, List<Finding> found) {
        ValuationAgent agent = statement.agreement().valuationAgent();
        Figures figures = statement.netExposure().figures();
        Money theirs = figures.theirNetExposure();
        if (agent == ValuationAgent.US || statement.call().status() == Status.NOT_VALUATION_DATE) {
            return;
        }
        double own = figures.ownNetExposure().toDouble();
        double gross = Math.max(
                Math.abs(own),
                Math.abs(figures.marginBalance().toDouble())
                        + Math.abs(figures.pending().toDouble()));
        String seen = null;
        if (theirs == null) {
            seen = agent == ValuationAgent.THEM
                            && gross > 0
                            && statement.agreement().callRule().takesTheirFigure()
                    ? "They alone are Valuation Agent, and their-exposures has no figure of theirs. Ours is "
                    : null;
        } else if (theirs.abs()
                        .compareTo(statement.terms().minimumTransferBy(theirs.signum() > 0 ? Party.US : Party.THEM))
                > 0) {
            if (Math.abs(theirs.toDouble() - own) <= terms.limit(Limit.THEIR_FIGURE_NEARNESS) * Math.abs(own)) {
                seen = "Their Net Exposure of " + Finding.shown(theirs)
                        + " seems to have our sign: it is positive when they would receive. Ours is ";
            } else if (gross > 0 && terms.reaches(theirs.abs().toDouble() / gross, Limit.THEIR_FIGURE_FACTOR)) {
                seen = "Their Net Exposure of " + Finding.shown(theirs)
                        + " is out of all proportion to ours, which is ";
            }
        }
        if (seen != null) {
            found.add(terms.raise(key, ControlCode.THEIR_FIGURE, seen + Finding.shown(figures.ownNetExposure()) + ".")
                    .from(-own, theirs == null ? Double.NaN : theirs.toDouble()));
        }
    }
}
